using HxOptimize.Exchangers;
using HxOptimize.Fluids;
using HxOptimize.HeatCurves;
using HxOptimize.Numerics;

namespace HxOptimize.Geometry;

/// <summary>A pair of streams rated in a geometry, with one overall coefficient for the whole exchanger.</summary>
internal sealed record HardwareRating(Hardware Hardware, CurveExchange Exchange, DuctFlow Fixed, DuctFlow Controlled)
{
    public double Area => Hardware.Area;

    /// <summary>The overall coefficient, on <see cref="Area"/>.</summary>
    public double Coefficient => Hardware.GivenCoefficient ?? (Exchange.Conductance / Area);

    public DuctFlow this[Side side] => side == Side.Fixed ? Fixed : Controlled;

    /// <summary>The conductance depends on the mean temperatures, and they on the duty, so the duty is found as a root.</summary>
    public static Outcome<HardwareRating> Of(Hardware hardware, StreamPair pair)
    {
        if ((hardware.Check() ?? HardwareNotes.CheckStructure(hardware, pair.Structure)) is { } refusal)
        {
            return refusal;
        }

        Films films = new(hardware, pair, hardware.DuctOf(Side.Fixed), hardware.DuctOf(Side.Controlled));
        return hardware.GivenCoefficient is { } given ? WithCoefficient(films, given) : WithCorrelations(films);
    }

    private static Outcome<HardwareRating> WithCoefficient(Films films, double coefficient)
    {
        Outcome<CurveExchange> rated = films.Pair.Rate(coefficient * films.Hardware.Area);
        return rated.Refusal is { } refusal ? refusal : new HardwareRating(
            films.Hardware,
            rated.Value,
            DuctFlow.Of(films.Fixed, films.Pair.Fixed, rated.Value.Duty) with { FilmCoefficient = double.NaN },
            DuctFlow.Of(films.Controlled, films.Pair.Controlled, rated.Value.Duty) with { FilmCoefficient = double.NaN });
    }

    private static Outcome<HardwareRating> WithCorrelations(Films films)
    {
        StreamPair pair = films.Pair;
        (double conductance, DuctFlow fixedFlow, DuctFlow controlledFlow) = films.At(0);
        if (double.IsNaN(conductance))
        {
            return HardwareNotes.NoFilm(pair, double.IsNaN(fixedFlow.FilmCoefficient) ? Side.Fixed : Side.Controlled);
        }

        double most = Math.Min(pair.Limit, Math.Min(pair.Reach, pair.PhaseReach));
        double duty = Roots.Between(static (f, trial) => trial - f.Pair.DutyAt(f.At(trial).Conductance), films, 0, most, 1e-13);
        (conductance, fixedFlow, controlledFlow) = films.At(double.IsNaN(duty) ? most : duty);
        if (double.IsNaN(conductance))
        {
            return HardwareNotes.NoFilm(pair, double.IsNaN(fixedFlow.FilmCoefficient) ? Side.Fixed : Side.Controlled);
        }

        if (double.IsNaN(duty))
        {
            return pair.Reach <= pair.PhaseReach ? RatingRefusals.LeavesRange(pair) : HardwareNotes.PhaseChange(pair);
        }

        return new HardwareRating(
            films.Hardware, new(pair, conductance, Math.Min(most, pair.DutyAt(conductance))), fixedFlow, controlledFlow);
    }

    private sealed record Films(Hardware Hardware, StreamPair Pair, Duct Fixed, Duct Controlled)
    {
        /// <summary>The wall temperatures come from the films at constant properties, so there is no inner iteration.</summary>
        public (double Conductance, DuctFlow Fixed, DuctFlow Controlled) At(double duty)
        {
            (DuctFlow first, DuctFlow second) =
                (DuctFlow.Of(Fixed, Pair.Fixed, duty), DuctFlow.Of(Controlled, Pair.Controlled, duty));
            double between = Hardware.WallResistance + (Hardware.FixedFouling / Fixed.WallArea)
                + (Hardware.ControlledFouling / Controlled.WallArea);
            double heat = Math.Abs(first.Bulk.Temperature - second.Bulk.Temperature)
                / (first.FilmResistance + between + second.FilmResistance);
            if (double.IsFinite(heat))
            {
                first = first.WithWall(Pair.Fixed, heat * first.FilmResistance);
                second = second.WithWall(Pair.Controlled, heat * second.FilmResistance);
            }

            return (1 / (first.FilmResistance + between + second.FilmResistance), first, second);
        }
    }
}
