namespace HxOptimize.Recuperators;

/// <summary>
/// The 95 % intervals of a point's scores: the range of each over all readings within 1.96 standard uncertainties of the
/// point's own. A score is flat at its peak and steep beside it, so a slope alone would misjudge it. The slopes only choose the
/// lines along which the point is rated again.
/// </summary>
internal struct ScoreIntervals
{
    public const double Coverage = 1.959964;

    private const double Step = 1e-3;

    public Scores Low;
    public Scores High;

    /// <summary>Half the interval of the exergy loss per volume, which is near enough to linear.</summary>
    public double LossUncertainty;

    public static ScoreIntervals Of(
        in PointModel model, in Reconciliation point, in Readings sigma, in CoreBalance core, in CoreRating rating)
    {
        Scores scores = Scores.Of(rating);
        double loss = model.Loss(core, rating), mismatch = Mismatch(core);

        // One line for each score, and a last along which the match of the flows changes fastest.
        Span<Readings> lines = stackalloc Readings[Scores.Count + 1];
        Readings lossSlope = default;
        for (int i = 0; i < Readings.Count; i++)
        {
            for (double step = Step; sigma[i] > 0 && step >= -Step; step -= 2 * Step)
            {
                Readings probe = point.Readings;
                probe[i] += step * sigma[i];
                CoreBalance moved = model.Close(probe);
                CoreRating rated = model.Rate(moved);
                if (rated.Status == PointStatus.Rated)
                {
                    Scores near = Scores.Of(rated);
                    for (int k = 0; k < Scores.Count; k++)
                    {
                        lines[k][i] = (near[k] - scores[k]) / step;
                    }

                    lines[^1][i] = (Mismatch(moved) - mismatch) / step;
                    lossSlope[i] = (model.Loss(moved, rated) - loss) / step;
                    break;
                }
            }
        }

        ScoreIntervals intervals =
            new() { Low = scores, High = scores, LossUncertainty = Coverage * lossSlope.NormaliseAcross(point.Normal) };
        bool plain = model.IsPlainCounterflow && !core.Condenses;
        for (int k = Scores.Count; !model.IsDatasheet && k >= (plain ? Scores.Count : 0); k--)
        {
            if (lines[k].NormaliseAcross(point.Normal) > 0 && !RunsAlongAny(lines[k], lines[(k + 1)..]))
            {
                intervals.Widen(new Line(model, point.Readings, lines[k], sigma), scores, peaksAtOne: plain);
            }
        }

        return intervals;
    }

    private static double Mismatch(in CoreBalance core) => (core.Extract - core.Supply) / (core.Exhaust - core.Outdoor);

    private static bool RunsAlongAny(in Readings line, ReadOnlySpan<Readings> others)
    {
        foreach (ref readonly Readings other in others)
        {
            if (Math.Abs(line.Dot(other)) > 0.995)
            {
                return true;
            }
        }

        return false;
    }

    private void Widen(in Line line, in Scores middle, bool peaksAtOne)
    {
        (double back, Scores before) = WidenToEnd(line, -Coverage, middle);
        (double ahead, Scores after) = WidenToEnd(line, Coverage, middle);
        for (int k = 0; k < Scores.Count; k++)
        {
            // The parabola through the three tells whether the score peaks between the ends.
            double rise = (before[k] - middle[k]) / back, fall = (after[k] - middle[k]) / ahead;
            double bend = (fall - rise) / (ahead - back);
            double peak = 0.5 * (ahead - (fall / bend));
            if (bend < 0 && peak > back && peak < ahead)
            {
                High[k] = peaksAtOne ? 1 : line.TryRate(peak, out Scores top) && top[k] > High[k] ? top[k] : High[k];
            }
        }
    }

    /// <summary>
    /// Where the line runs into readings that no core can give, the conductance grows without limit and scores fall to 0.
    /// </summary>
    private (double Distance, Scores Scores) WidenToEnd(in Line line, double end, in Scores middle)
    {
        for (double distance = end; Math.Abs(distance) > 0.05; distance *= 0.6)
        {
            bool rated = line.TryRate(distance, out Scores scores);
            for (int k = 0; k < Scores.Count; k++)
            {
                Low[k] = !rated ? 0 * Low[k] : scores[k] < Low[k] ? scores[k] : Low[k];
                High[k] = rated && scores[k] > High[k] ? scores[k] : High[k];
            }

            if (rated)
            {
                return (distance, scores);
            }
        }

        return (double.NaN, middle);
    }

    private readonly struct Line(PointModel model, Readings start, Readings direction, Readings sigma)
    {
        public bool TryRate(double distance, out Scores scores)
        {
            CoreRating rating = model.Rate(model.Close(start.Moved(distance, direction, sigma)));
            scores = Scores.Of(rating);
            return rating.Status == PointStatus.Rated;
        }
    }
}
