using HxOptimize.Geometry;

namespace HxOptimize.Tests.Geometry;

public class CorrelationTests
{
    // From the Python library fluids 1.0.22.
    [Theory]
    [InlineData(500, 0, 0.128)]
    [InlineData(3000, 0, 0.042974656317745795)]
    [InlineData(1e5, 1e-4, 0.018462624566280075)]
    [InlineData(1e6, 0.01, 0.03799149951151448)]
    public void TubeFrictionIsChurchills(double reynolds, double roughness, double expected) =>
        Near.Relative(expected, new Tube(1, 100, roughness).FrictionFactor(reynolds), 1e-12);

    [Theory]
    [InlineData(300, 30, 0.6743647227754203)]
    [InlineData(1400, 60, 1.9540653769131895)]
    [InlineData(2e4, 45, 0.7818916308365043)]
    public void PlateFrictionIsMartins(double reynolds, double degrees, double expected) =>
        Near.Relative(expected, Channels(degrees).FrictionFactor(reynolds), 1e-12);

    // The worked examples in the documentation of the Python library ht.
    [Fact]
    public void NusseltNumbersMatchPublishedExamples()
    {
        Near.Relative(30.427601053757, Channels(45).Nusselt(2000, 0.7), 1e-12);
        Near.Relative(254.62682749359632, Pipe.Petukhov(1e5 - 1000, 1.2, 0.0185, 1), 1e-12);
        Near.Relative(250.11935088905105, Pipe.Petukhov(1e5, 1.2, 0.0185, Annulus.PetukhovConstant(1e5, 1.2)), 1e-12);

        // Baehr and Stephan's is another correlation for the laminar entry, here at Graetz number 11,000.
        Near.Relative(72.65402046550976, new Tube(0.5, 0.05, 0).Nusselt(1000, 1.1), 0.02);
    }

    // The first eigenvalue of the Graetz problem, by finite volumes.
    [Theory]
    [InlineData(0.25, 7.3707)]
    [InlineData(0.5, 5.7381)]
    public void ALongLaminarAnnulusMatchesTheExactSolution(double ratio, double expected) =>
        Near.Relative(expected, new Annulus(ratio, 1, 1e9, 0).Nusselt(100, 5), 0.01);

    [Fact]
    public void LaminarFrictionInAnAnnulusIsPoiseuilles()
    {
        Near.Relative(64 * 0.25 / (1.25 - (0.75 / Math.Log(2))), 1000 * new Annulus(0.5, 1, 10, 0).FrictionFactor(1000), 1e-9);
        Near.Relative(96, 1000 * new Annulus(1 - 1e-7, 1, 10, 0).FrictionFactor(1000), 1e-9);
    }

    [Fact]
    public void EveryDuctIsContinuousFromLaminarToTurbulent()
    {
        foreach (Duct duct in new Duct[] { new Tube(0.02, 3, 1e-5), new Annulus(0.02, 0.03, 3, 0), Channels(30), Channels(65) })
        {
            for (double re = 50; re < 3e4; re *= 1.002)
            {
                Assert.InRange(duct.Nusselt(1.002 * re, 5) / duct.Nusselt(re, 5), 1, 1.01);
                Assert.InRange(duct.FrictionFactor(1.002 * re) / duct.FrictionFactor(re), 0.997, 1.01);
            }
        }
    }

    private static ChevronChannels Channels(double degrees) => new(1, 1, 1, 1, double.DegreesToRadians(degrees), null);
}
