using System.Runtime.CompilerServices;

namespace HxOptimize.Recuperators;

/// <summary>A number for each score: structure, wall, universal and entransy.</summary>
[InlineArray(Count)]
internal struct Scores
{
    public const int Structure = 0, Wall = 1, Universal = 2, Entransy = 3, Count = 4;

    private double first;

    public static Scores Of(in CoreRating rating)
    {
        Scores scores = default;
        (scores[Structure], scores[Wall]) = (rating.Structure.Score, rating.Wall.Score);
        (scores[Universal], scores[Entransy]) = (rating.Universal.Score, rating.Entransy.Score);
        return scores;
    }
}
