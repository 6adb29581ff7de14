using HxOptimize.Numerics;

namespace HxOptimize.HeatCurves;

/// <summary>How a stream meets the wall, seen along the fixed stream's path.</summary>
internal enum Course
{
    Along,
    Against,
    Stirred,
}

/// <summary>
/// A stretch of the exchanger over which both heat curves are smooth. A place x is the heat passed since the fixed stream's
/// inlet end, and the gap is the hot temperature less the cold.
/// </summary>
internal readonly record struct Panel(Profile Profile, CurveSegment Fixed, CurveSegment Controlled, double From, double To)
{
    // The Kronrod sum's error is about this to the power 1.7.
    private const double GaussTolerance = 1e-10;
    private const int DeepestHalving = 60;
    private const int Samples = 4;

    /// <summary>The gap, how fast it narrows along x, and how fast it narrows as the duty grows.</summary>
    public (double Gap, double AlongPath, double ByDuty) At(double x)
    {
        (double fixedChange, double fixedSlope) = Fixed.At(Profile.Position(Profile.FixedCourse, x));
        (double change, double slope) = Controlled.At(Profile.Position(Profile.ControlledCourse, x));
        (double along, double byDuty) = Profile.FixedCourse == Course.Along ? (fixedSlope, 0.0) : (0, fixedSlope);
        double gap = Profile.InletDifference - fixedChange - change;
        return Profile.ControlledCourse switch
        {
            Course.Along => (gap, along + slope, byDuty),
            Course.Against => (gap, along - slope, byDuty + slope),
            _ => (gap, along, byDuty + slope),
        };
    }

    /// <summary>∫dx/gap, infinite if the gap closes, and its derivative by the duty.</summary>
    public (double Conductance, double ByDuty) Integrate()
    {
        if (!((Fixed.IsStraight || Profile.FixedCourse == Course.Stirred)
            && (Controlled.IsStraight || Profile.ControlledCourse == Course.Stirred)))
        {
            return Integrate(From, To, 0);
        }

        // The logarithmic mean difference is exact.
        (double first, _, double byDuty) = At(From);
        double last = At(To).Gap, least = Math.Min(first, last), spread = Math.Abs(first - last);
        double overMean = spread == 0 ? 1 / least : Stable.Log1P(spread / least) / spread;
        return least > 0 ? ((To - From) * overMean, (To - From) * byDuty / (first * last)) : (double.PositiveInfinity, 0);
    }

    /// <summary>The place of the least gap, from among the ends and the places where the capacity rates are equal.</summary>
    public (double Gap, double Place) Narrowest()
    {
        (double gap, double narrowing, _) = At(From);
        (double Gap, double Place) best = (gap, From);
        int samples = Fixed.IsStraight && Controlled.IsStraight ? 1 : Samples;
        double before = From;
        for (int sample = 1; sample <= samples; sample++)
        {
            double x = sample == samples ? To : From + ((To - From) * sample / samples);
            bool wasNarrowing = narrowing > 0;
            (gap, narrowing, _) = At(x);
            best = gap < best.Gap ? (gap, x) : best;
            if (wasNarrowing && narrowing < 0)
            {
                double turn = Roots.Between(static (panel, place) => panel.At(place).AlongPath, this, before, x, 1e-13);
                gap = At(turn).Gap;
                best = gap < best.Gap ? (gap, turn) : best;
            }

            before = x;
        }

        return best;
    }

    private (double Conductance, double ByDuty) Integrate(double from, double to, int depth)
    {
        double kronrod = 0, gauss = 0, byDuty = 0, squares = 0, width = to - from;
        for (int node = 0; node < GaussKronrod.Nodes.Length; node++)
        {
            (double gap, _, double narrowing) = At(from + (width * GaussKronrod.Nodes[node]));
            if (!(gap > 0))
            {
                return (double.PositiveInfinity, 0);
            }

            double inverse = 1 / gap, term = GaussKronrod.Weights[node] * inverse;
            kronrod += term;
            gauss += GaussKronrod.GaussWeights[node] * inverse;
            squares += term * inverse;
            byDuty += term * inverse * narrowing;
        }

        // Beside a pinch the rounding of the gap, and of the place, sets a floor that halving cannot lower.
        double noise = 1e-15 * ((Profile.InletDifference * squares) + (Profile.Duty * byDuty));
        if (Math.Abs(kronrod - gauss) <= (GaussTolerance * kronrod) + noise || depth == DeepestHalving || width <= 1e-15 * to)
        {
            return (width * kronrod, width * byDuty);
        }

        (double Conductance, double ByDuty) left = Integrate(from, from + (0.5 * width), depth + 1);
        (double Conductance, double ByDuty) right =
            double.IsFinite(left.Conductance) ? Integrate(from + (0.5 * width), to, depth + 1) : left;
        return (left.Conductance + right.Conductance, left.ByDuty + right.ByDuty);
    }
}
