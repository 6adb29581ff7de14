using HxOptimize.Exchangers;
using HxOptimize.Fluids;

namespace HxOptimize.HeatCurves;

/// <summary>Where the two temperatures are closest.</summary>
/// <param name="Approach">The hot temperature less the cold.</param>
/// <param name="Heat">The heat passed between the fixed stream's inlet end and this place.</param>
/// <param name="FixedTemperature">The fixed stream's temperature there.</param>
/// <param name="ControlledTemperature">The controlled stream's.</param>
/// <param name="Where">The place in words, such as "at the cold end" or "where the controlled stream starts to boil".</param>
internal readonly record struct Pinch(
    double Approach, double Heat, double FixedTemperature, double ControlledTemperature, string Where)
{
    public static Pinch Of(in Profile profile)
    {
        (double gap, double place) = profile.Narrowest();
        double fixedHeat = profile.Position(profile.FixedCourse, place), heat = profile.Position(profile.ControlledCourse, place);
        string where = !profile.IsCounterflow ? "at the outlets"
            : place == 0 || place == profile.Duty ? (place == 0 == profile.Fixed.IsCooled ? "at the hot end" : "at the cold end")
            : AtJoint(Side.Fixed, profile.Fixed, fixedHeat, profile.Duty)
                ?? AtJoint(Side.Controlled, profile.Controlled, heat, profile.Duty)
                ?? "inside the exchanger";
        return new(
            Math.Max(0, gap), fixedHeat, profile.Fixed.TemperatureAt(fixedHeat), profile.Controlled.TemperatureAt(heat), where);
    }

    /// <summary>What a stream does as it enters a segment, when that or the one before it is a phase change.</summary>
    public static string PhaseEvent(HeatCurve curve, int index)
    {
        bool begins = curve.Segments[index].IsFlat;
        return curve.Segments[begins ? index : index - 1].State?.Piece.NextPhase is not FluidRegion { IsGas: true }
            ? (begins ? "starts to change phase" : "ends its phase change")
            : curve.IsCooled ? (begins ? "starts to condense" : "is fully condensed")
            : begins ? "starts to boil" : "is fully evaporated";
    }

    private static string? AtJoint(Side side, HeatCurve curve, double heat, double duty)
    {
        int index = curve.IndexAt(heat + (1e-12 * duty));
        return index > 0 && heat - curve.Segments[index].Start <= 1e-12 * duty
            && curve.Segments[index].IsFlat != curve.Segments[index - 1].IsFlat
                ? $"where {RatingRefusals.NameOf(side)} {PhaseEvent(curve, index)}"
                : null;
    }
}
