using static HxOptimize.Tests.Optimization.TestProgram;

namespace HxOptimize.Tests.Optimization;

public class OptimizerTests
{
    public static TheoryData<string> Names => [.. StandardProblems.All.Keys];

    // The published minimisers have as few as six digits, and the tolerance is theirs.
    [Theory]
    [MemberData(nameof(Names))]
    public void AStandardProblemReachesItsPublishedOptimum(string name)
    {
        (TestProgram program, double[] minimiser) = StandardProblems.All[name];
        double[] published = program.ValuesAt(minimiser);
        Assert.InRange(program.Violation(published), 0, 2e-5);

        double[] found = program.ValuesAt(Solved(program));

        Assert.InRange(program.Violation(found), 0, 1e-10);
        Near.Absolute(published[0], found[0], Math.Max(1e-12, 1e-6 * Math.Abs(published[0])));
    }

    [Fact]
    public void ContradictoryConstraintsHaveNoOptimum() =>
        Assert.Null(InCube(2, -3, 3, x => [x[0], (x[0] * x[0]) + (x[1] * x[1]) - 1, 2 - x[0] - x[1]]).Minimize());

    [Fact]
    public void AnEqualityStatedTwiceDoesNoHarm() => AssertAt(
        [-1, -1],
        InCube(2, -3, 4, x => [x[0] + x[1], .. Enumerable.Repeat((x[0] * x[0]) + (x[1] * x[1]) - 2, 2)], equalities: 2));

    [Fact]
    public void AnOptimumOnAKinkIsFound() =>
        AssertAt([0.3, 0.6], InCube(2, -1, 2, x => [1 + Math.Abs(x[0] - 0.3) + (2 * Math.Abs(x[1] - (2 * x[0])))]));

    [Fact]
    public void AnOptimumAtTheEdgeOfWhatIsDefinedIsFound() => AssertAt(
        [0.7, 0.4], InCube(2, 0, 3, x => [x[0] < 0.7 ? double.NaN : x[0] + Math.Pow(x[1] - 0.4, 2)]));

    [Fact]
    public void TheLowestOfSeveralMinimaOnALineIsFound()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            Random random = new(seed);
            (double phase, double waves, double tilt) =
                (Math.Tau * random.NextDouble(), 1 + (3 * random.NextDouble()), random.NextDouble() - 0.5);
            double Height(double x) => 3 + Math.Sin(phase + (Math.Tau * waves * x)) + (tilt * x);
            double scanned = Enumerable.Range(0, 10_001).Min(step => Height(step / 1e4));

            Assert.InRange(Height(Solved(InCube(1, 0, 1, x => [Height(x[0])]))[0]), scanned - 1e-5, scanned + 1e-12);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void ADipAtTheEndOfALevelIsFound(int size)
    {
        for (int seed = 0; seed < 50; seed++)
        {
            double bottom = 0.1 + (0.8 * new Random(seed).NextDouble());
            double Dip(double x) => x > bottom + 0.004 ? 1 : 0.999 + (0.25 * Math.Abs(x - bottom));

            double[] found = Solved(InCube(size, 0, 1, x => [Dip(x[0]) + x[1..].Sum()]));

            Near.Absolute(bottom, found[0], 1e-6);
        }
    }

    [Fact]
    public void ARootInASteepRiseIsFound()
    {
        for (int seed = 0; seed < 50; seed++)
        {
            // It falls on both sides of the rise, where the slope leads to another root, or to none.
            double steep = 0.1 + (0.4 * new Random(seed).NextDouble());
            double Excess(double x) => (0.3 * Math.Clamp((x - steep) / 1e-3, -1, 1)) - (x - steep);

            double[] found = Solved(InCube(1, 0, 1, x => [1 + Math.Abs(x[0] - steep - 0.01), Excess(x[0])], equalities: 1));

            Near.Absolute(steep, found[0], 1e-9);
        }
    }

    private static double[] Solved(TestProgram program)
    {
        (double[] x, bool converged) = Assert.NotNull(program.Minimize());
        Assert.True(converged);
        return x;
    }

    private static void AssertAt(double[] expected, TestProgram program) =>
        Assert.All(expected.Zip(Solved(program)), pair => Near.Absolute(pair.First, pair.Second, 1e-5));
}
