using HxOptimize.Exchangers;
using HxOptimize.SecondLaw;

namespace HxOptimize.Recuperators;

/// <summary>
/// The second-law figures of a core whose balance is closed, per kg of dry extract air. Undefined ones are NaN.
/// </summary>
internal readonly struct CoreRating
{
    // No real core has more transfer units, and the search for a crossflow bound slows as they grow.
    private const double MostSearchedUnits = 100;

    private static readonly FlowPattern Counterflow = new Structure(Arrangement.Counterflow).Pattern;

    /// <summary>Infers the conductance and scores the core.</summary>
    /// <param name="core">The closed balance.</param>
    /// <param name="pattern">The stated arrangement.</param>
    /// <param name="nameplate">The conductance to score against if it is the larger, in W/K, or NaN.</param>
    /// <param name="search">The bounds to find where they need a search.</param>
    public CoreRating(in CoreBalance core, FlowPattern pattern, double nameplate, BoundSearch search)
    {
        if (!core.IsPossible)
        {
            Status = PointStatus.SecondLaw;
            return;
        }

        double duty = Math.Abs(core.Heat), meanRate = core.Heat / (core.Extract - core.Exhaust);
        Exchange exchange = Exchange.SizedFor(duty, pattern, core.Extract, meanRate, core.Outdoor, core.SupplyRate);
        (Conductance, DryResistance) = (exchange.Conductance, exchange.Resistance);
        double resistance = exchange.Resistance;
        if (core.Condenses)
        {
            // Other arrangements keep the factor by which they need more than counterflow at the mean capacity rates.
            (double zoned, EntropyGeneration, ExtractEntropyChange, resistance) = WetCore.Of(core);
            Conductance *= zoned / Counterflow.ConductanceFor(exchange.Resistance, exchange.A, exchange.B);
            Status = double.IsFinite(zoned) ? PointStatus.Rated : PointStatus.SecondLaw;
        }
        else
        {
            (EntropyGeneration, ExtractEntropyChange) = (exchange.EntropyGeneration, exchange.FixedEntropyChange);
        }

        if (!double.IsFinite(Conductance))
        {
            Status = Status == PointStatus.Rated ? PointStatus.BeyondArrangement : Status;
            return;
        }

        double scored = ScoredConductance = nameplate / core.MassFlow > Conductance ? nameplate / core.MassFlow : Conductance;
        Universal = Perfectness.OfEntropy(Bounds.Universal(ExtractEntropyChange, scored), EntropyGeneration, scored);
        Entransy = Perfectness.OfEntransy(resistance, scored);
        Structure = Wall = pattern == Counterflow ? Universal : new(double.NaN, double.NaN, double.NaN);
        if (core.Condenses)
        {
            DryResistance = pattern.Resistance(Conductance, 1 / core.Air.SpecificHeat, exchange.B);
        }
        else if (pattern != Counterflow && search != BoundSearch.None
            && scored <= MostSearchedUnits * Math.Min(meanRate, core.SupplyRate))
        {
            Exchange ideal = scored == Conductance
                ? exchange
                : Exchange.WithInletFor(
                duty, Side.Controlled, pattern, core.Extract, meanRate, core.SupplyRate, scored, core.Heat > 0);
            Structure = Perfectness.OfEntropy(Math.Min(Bounds.Structure(ideal), EntropyGeneration), EntropyGeneration, scored);
            if (search == BoundSearch.StructureAndWall)
            {
                double wall = exchange.SplitEntropy().Wall;
                Wall = Perfectness.OfEntropy(Math.Min(Bounds.Wall(ideal), wall), wall, scored);
            }
        }
    }

    public PointStatus Status { get; }

    /// <summary>What the temperatures imply, in J/(kg K).</summary>
    public double Conductance { get; }

    /// <summary>What the bounds are taken at.</summary>
    public double ScoredConductance { get; }

    /// <summary>The pattern's resistance at this conductance and these flows, were nothing to condense.</summary>
    public double DryResistance { get; }

    public double EntropyGeneration { get; }

    public double ExtractEntropyChange { get; }

    public Perfectness Structure { get; }

    public Perfectness Wall { get; }

    public Perfectness Universal { get; }

    public Perfectness Entransy { get; }
}
