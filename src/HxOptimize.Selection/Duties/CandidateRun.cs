using System.Collections.Concurrent;
using System.Numerics;
using HxOptimize.Problems;

namespace HxOptimize.Selection;

/// <summary>Solves candidates on all cores until a deadline, in an order that leaves a fair sample if it passes.</summary>
internal sealed class CandidateRun(Deadline deadline, Action<string>? progress)
{
    /// <summary>So many of each duty are solved however late it is, so that there is something to choose from.</summary>
    private const int Batch = 8;

    public void Rate(IEnumerable<(DutySolver Solver, IReadOnlyList<Candidate> Candidates)> duties)
    {
        (DutySolver Solver, Candidate[] Candidates, int Round)[] batches = [.. duties
            .SelectMany(duty => Spread(duty.Candidates).Chunk(Batch).Select((batch, round) => (duty.Solver, batch, round)))
            .OrderBy(batch => batch.round)];
        int total = batches.Sum(batch => batch.Candidates.Length), done = 0;
        ParallelOptions parallel =
            new() { CancellationToken = deadline.Cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.ForEach(Partitioner.Create(batches.AsEnumerable(), EnumerablePartitionerOptions.NoBuffering), parallel, batch =>
        {
            foreach (Candidate candidate in batch.Candidates)
            {
                candidate.IsUntried = deadline.HasPassed() && batch.Round > 0;
                if (candidate.IsUntried)
                {
                    (candidate.Status, candidate.Duty) = (Status.NotConverged, null);
                    candidate.Cause = $"the time limit passed before it was solved";
                }
                else
                {
                    batch.Solver.Rate(candidate);
                }
            }

            int count = Interlocked.Add(ref done, batch.Candidates.Length);
            if (100L * count / total > 100L * (count - batch.Candidates.Length) / total)
            {
                progress?.Invoke(FormattableString.Invariant($"Solved {count} of {total} candidates"));
            }
        });
    }

    /// <summary>The cheapest, then the one halfway up in price, then those at the quarters, and so on.</summary>
    private static IEnumerable<Candidate> Spread(IReadOnlyList<Candidate> candidates) =>
        candidates.OrderBy(candidate => candidate.Price).Index()
            .OrderByDescending(entry => BitOperations.TrailingZeroCount(entry.Index)).Select(entry => entry.Item);
}
