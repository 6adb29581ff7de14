using HxOptimize.Exchangers;

namespace HxOptimize.Selection;

/// <summary>An exchanger that can be bought. Its conductance is taken to be the same at every flow.</summary>
/// <param name="Name">What the catalogue calls it.</param>
/// <param name="Conductance">UA of one unit, in W/K.</param>
/// <param name="Price">The price of one unit, in the one currency of the selection.</param>
public sealed record CatalogueModel(string Name, double Conductance, double Price)
{
    /// <summary>How the streams pass each other in one unit.</summary>
    public Arrangement Arrangement { get; init; }

    /// <summary>The shells in series in one shell-and-tube unit, which share its conductance.</summary>
    public int Shells { get; init; } = 1;

    /// <summary>The area of one unit, in m². A limit on area needs it.</summary>
    public double? Area { get; init; }

    /// <summary>How many units there are for all duties together; null for no limit.</summary>
    public int? Stock { get; init; }
}
