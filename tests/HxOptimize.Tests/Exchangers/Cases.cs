using CsCheck;
using HxOptimize.Exchangers;

namespace HxOptimize.Tests.Exchangers;

/// <summary>Seeded random exchangers for property tests.</summary>
internal static class Cases
{
    public static readonly Gen<Structure> Structures = Gen.Select(
        Gen.Enum<Arrangement>(),
        Gen.Int[-2, 4].Select(units => Math.Max(1, units)),
        Gen.Int[0, 11],
        (arrangement, units, stirred) => new Structure(
            arrangement,
            units,
            stirred is 0 or 2 ? Hydrodynamics.Stirred : Hydrodynamics.Plug,
            stirred is 1 or 2 ? Hydrodynamics.Stirred : Hydrodynamics.Plug));

    public static Gen<double> Between(double low, double high) =>
        Gen.Int[0, 1_000_000].Select(step => low * Math.Pow(high / low, step / 1e6));

    public static Gen<Exchange> Exchanges(double leastNtu, double mostNtu) => Gen.Select(
        Structures, Between(80, 1500), Between(80, 1500), Between(1, 1e5), Between(0.02, 50), Between(leastNtu, mostNtu),
        (structure, fixedInlet, controlledInlet, rate, ratio, ntu) =>
            Exchange.Rate(structure.Pattern, fixedInlet, rate, controlledInlet, rate * ratio, ntu * rate * Math.Min(1, ratio)));

    /// <summary>Checks the same cases on every run.</summary>
    public static void ForEach<T>(this Gen<T> cases, int count, Action<T> check)
    {
        PCG random = new(1, 20031231);
        for (int index = 0; index < count; index++)
        {
            check(cases.Generate(random, null, out _));
        }
    }
}
