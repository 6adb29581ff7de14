using System.Diagnostics;

namespace HxOptimize.Selection;

/// <summary>The time that is left to all the searches of one selection.</summary>
internal sealed class Deadline(TimeSpan limit, CancellationToken cancellation)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public CancellationToken Cancellation => cancellation;

    public double SecondsLeft => Math.Max(0, (limit - Stopwatch.GetElapsedTime(start)).TotalSeconds);

    /// <exception cref="OperationCanceledException">The caller has cancelled.</exception>
    public bool HasPassed()
    {
        cancellation.ThrowIfCancellationRequested();
        return SecondsLeft == 0;
    }
}
