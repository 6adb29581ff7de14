namespace HxOptimize.Selection.Tests;

internal static class Running
{
    /// <summary>Solves a selection, until the test is cancelled.</summary>
    public static SelectionResult Run(this SelectionProblem selection, bool front = false) =>
        selection.Solve(front, TestContext.Current.CancellationToken);
}
