using HxOptimize.Exchangers;
using HxOptimize.Measures;

namespace HxOptimize.Recuperators;

/// <summary>What is certain about a point, so that it can be rated at its own readings and at others near them.</summary>
internal readonly struct PointModel(OperatingPoint point, Climate climate, bool searchesBounds)
{
    private readonly FlowPattern pattern = new Structure(point.Arrangement).Pattern;
    private readonly EfficiencyBasis? basis = point.IsDatasheet ? point.EfficiencyBasis : null;

    public double Pressure { get; } = point.Pressure ?? Unit.Atmosphere;

    public bool IsDatasheet => basis is not null;

    /// <summary>Whether a dry core's scores depend on nothing but how well its flows are matched.</summary>
    public bool IsPlainCounterflow => point.Arrangement == Arrangement.Counterflow && point.Conductance is null;

    /// <summary>Searching for the wall bound takes milliseconds in all, which a log cannot spend on every row.</summary>
    public static bool HasWallInterval(OperatingPoint point) => point.Arrangement == Arrangement.Counterflow || !point.IsLogged;

    /// <summary>The readings with a datasheet's outlet temperatures filled in.</summary>
    public Readings Completed(in Readings readings) =>
        basis is { } known ? Datasheet.Completed(readings, known, Pressure) : readings;

    public CoreBalance Close(in Readings readings) =>
        IsDatasheet
            ? CoreBalance.Close(Completed(readings), point.Fans, Pressure)
            : CoreBalance.Close(readings, point.Fans, Pressure);

    public CoreRating Rate(in CoreBalance core) => Rate(core, BoundSearch.StructureAndWall);

    /// <summary>Rates one of the dozen variations that an interval takes.</summary>
    public CoreRating RateNearby(in CoreBalance core) =>
        Rate(core, HasWallInterval(point) ? BoundSearch.StructureAndWall : BoundSearch.Structure);

    public double Loss(in CoreBalance core, double resistance) => ExergyAccount.LossAt(climate, core, resistance, point.Fans);

    private CoreRating Rate(in CoreBalance core, BoundSearch search) =>
        new(core, pattern, point.Conductance ?? double.NaN, searchesBounds ? search : BoundSearch.None);
}
