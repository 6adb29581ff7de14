using HxOptimize.Exchangers;
using HxOptimize.Measures;
using HxOptimize.Problems;
using HxOptimize.Reports.Charts;

namespace HxOptimize.Reports.Solutions;

/// <summary>Both streams' temperatures against the heat passed since the fixed stream's inlet, with the pinch.</summary>
internal static class TemperatureChart
{
    private const int Pieces = 16;
    private const int Halvings = 7;

    public static LineChart Of(Solution solution)
    {
        Design design = solution.Design!;
        Structure structure = design.Structure;
        bool stirred = structure.Fixed == Hydrodynamics.Stirred || structure.Controlled == Hydrodynamics.Stirred;
        bool parallel = structure.Arrangement == Arrangement.Parallel;
        bool onePath = structure.UnitsInSeries == 1 ? stirred || parallel || structure.Arrangement == Arrangement.Counterflow
            : !stirred && structure.Arrangement == Arrangement.Counterflow;
        bool along = onePath && (structure.Fixed == Hydrodynamics.Stirred || (parallel && !stirred));

        var first = Path(design, Side.Fixed, onePath && structure.Fixed == Hydrodynamics.Stirred);
        var second = Path(design, Side.Controlled, onePath && structure.Controlled == Hydrodynamics.Stirred);
        second = along ? second : second.ConvertAll(point => (design.Duty - point.Heat, point.Temperature));
        bool hot = design.Role == StreamRole.Hot;
        LineChart chart = new(
            "Temperature against heat transferred",
            new("Heat transferred", Dimension.Power),
            new("Temperature", Dimension.Temperature))
        {
            Subject = solution.Name,
            Caption = !onePath ? "These are mean temperatures, laid out as counterflow: the streams follow no single path."
                : stirred ? "A stirred stream takes on its outlet temperature as it enters."
                : design.Pinch is { } pinch ? $"The temperatures are closest {pinch.Where}."
                : null,
            Series =
            {
                new($"fixed stream, {(hot ? "hot" : "cold")}", first) { Colour = hot ? Palette.Red : Palette.Blue },
                new($"controlled stream, {(hot ? "cold" : "hot")}", second) { Colour = hot ? Palette.Blue : Palette.Red },
                new("inlets", [first[0], second[0]], SeriesStyle.Mark) { Colour = Palette.Grey },
            },
        };

        if (onePath && Closest(design, along) is (double heat, double one, double other))
        {
            chart.Series.Add(
                new("minimum approach", [(heat, one), (heat, other)], SeriesStyle.LineAndDots) { Colour = Palette.Black });
        }

        return chart;
    }

    /// <summary>At constant rates the lines are straight, so they are closest at an end.</summary>
    private static (double Heat, double Fixed, double Controlled)? Closest(Design design, bool along)
    {
        (double fixedOut, double controlledOut) = (design.Outlet(Side.Fixed), design.Outlet(Side.Controlled));
        (double fixedIn, double controlledIn) = (design.Inlet(Side.Fixed), design.Inlet(Side.Controlled));
        return design.Pinch is { } pinch ? (pinch.Heat, pinch.FixedTemperature, pinch.ControlledTemperature)
            : !design.Layout.HasConstantRates ? null
            : along || design.Structure.Controlled == Hydrodynamics.Stirred ? (design.Duty, fixedOut, controlledOut)
            : Math.Abs(fixedIn - controlledOut) < Math.Abs(fixedOut - controlledIn) ? (0, fixedIn, controlledOut)
            : (design.Duty, fixedOut, controlledIn);
    }

    /// <summary>A stream's own heat curve, with more points where it bends, so that a phase change keeps its corners.</summary>
    private static List<(double Heat, double Temperature)> Path(Design design, Side side, bool stirred)
    {
        List<(double Heat, double Temperature)> points = [(0, design.Inlet(side))];
        if (stirred)
        {
            return [.. points, (0, design.Outlet(side)), (design.Duty, design.Outlet(side))];
        }

        void Reach(double heat, int halvings)
        {
            (double middle, double end) = ((points[^1].Heat + heat) / 2, design.TemperatureAfter(side, heat));
            double bend = design.TemperatureAfter(side, middle) - ((points[^1].Temperature + end) / 2);
            if (halvings > 0 && Math.Abs(bend) > 1e-5 * design.InletDifference)
            {
                Reach(middle, halvings - 1);
                Reach(heat, halvings - 1);
            }
            else
            {
                points.Add((heat, end));
            }
        }

        for (int piece = 1; piece <= Pieces; piece++)
        {
            Reach(design.Duty * piece / Pieces, Halvings);
        }

        return points;
    }
}
