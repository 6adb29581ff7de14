using HxOptimize.Fluids;

namespace HxOptimize.Geometry;

/// <summary>What a tube and an annulus share: Churchill's friction factor, and the frame of Gnielinski's correlations.</summary>
internal abstract record Pipe(double FlowArea, double HydraulicDiameter, double Length, double WallArea, double Roughness)
    : Duct(FlowArea, HydraulicDiameter, Length, WallArea)
{
    protected const double LaminarLimit = 2300;
    protected const double TurbulentLimit = 1e4;

    /// <summary>
    /// Churchill (1977), for every regime: 64/Re when laminar, and close to Colebrook's equation when turbulent.
    /// </summary>
    public override double FrictionFactor(double reynolds)
    {
        double re = FrictionReynolds(reynolds);
        if (re < 100)
        {
            return 64 / re;
        }

        double turbulent = Polynomial.Power(2.457 * Math.Log(Math.Pow(7 / re, 0.9) + (0.27 * Roughness / HydraulicDiameter)), 16);
        return 8
            * Math.Pow(Polynomial.Power(8 / re, 12) + Math.Pow(turbulent + Polynomial.Power(37530 / re, 16), -1.5), 1.0 / 12);
    }

    /// <summary>Between Re 2300 and 10,000, Gnielinski interpolates linearly between the values at those two ends.</summary>
    public override double Nusselt(double reynolds, double prandtl)
    {
        double share = (reynolds - LaminarLimit) / (TurbulentLimit - LaminarLimit);
        return share <= 0 ? Laminar(reynolds, prandtl)
            : share >= 1 ? Turbulent(reynolds, prandtl)
            : double.Lerp(Laminar(LaminarLimit, prandtl), Turbulent(TurbulentLimit, prandtl), share);
    }

    /// <summary>(Pr/Pr_wall)^0.11 for a liquid, at one specific heat. (T/T_wall)^0.45 for a gas that is heated.</summary>
    public override double WallCorrection(in FilmProperties bulk, in FilmProperties wall) => bulk.IsGas
        ? Math.Pow(Math.Min(1, bulk.Temperature / wall.Temperature), 0.45)
        : Math.Pow(bulk.Viscosity * wall.Conductivity / (wall.Viscosity * bulk.Conductivity), 0.11);

    public override IEnumerable<CorrelationRange> Ranges(double reynolds, double prandtl) =>
    [
        new("Gnielinski's", "Reynolds number", reynolds, 0, 1e6),
        new("Gnielinski's", "Prandtl number", reynolds > LaminarLimit ? prandtl : double.NaN, 0.6, 1000),
        new("Gnielinski's", "ratio of diameter to length", HydraulicDiameter / Length, 0, 1),
        new("Churchill's", "relative roughness", Roughness / HydraulicDiameter, 0, 0.05),
    ];

    /// <summary>Petukhov's form: (f/8) Re Pr / (constant + 12.7 √(f/8) (Pr^⅔ − 1)).</summary>
    internal static double Petukhov(double reynolds, double prandtl, double frictionFactor, double constant) =>
        frictionFactor / 8 * reynolds * prandtl
            / (constant + (12.7 * Math.Sqrt(frictionFactor / 8) * (Math.Cbrt(prandtl * prandtl) - 1)));

    /// <summary>The Reynolds number at which a round tube has this duct's friction factor.</summary>
    protected virtual double FrictionReynolds(double reynolds) => reynolds;

    /// <summary>The cube of the laminar Nusselt number where the velocity profile is already developed.</summary>
    protected abstract double DevelopedLaminarCubed(double graetz);

    /// <summary>Far from the inlet, given the friction factor of a smooth wall.</summary>
    protected abstract double DevelopedTurbulent(double reynolds, double prandtl, double frictionFactor);

    private double Laminar(double reynolds, double prandtl)
    {
        double graetz = reynolds * prandtl * HydraulicDiameter / Length;
        return Math.Cbrt(DevelopedLaminarCubed(graetz) + (graetz * Math.Sqrt(2 * graetz / (1 + (22 * prandtl)))));
    }

    private double Turbulent(double reynolds, double prandtl)
    {
        double konakov = Polynomial.Power((1.8 * Math.Log10(FrictionReynolds(reynolds))) - 1.5, -2);
        return DevelopedTurbulent(reynolds, prandtl, konakov) * (1 + Math.Pow(HydraulicDiameter / Length, 2.0 / 3));
    }
}
