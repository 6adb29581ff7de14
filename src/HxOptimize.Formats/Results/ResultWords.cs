using HxOptimize.Problems;

namespace HxOptimize.Formats.Results;

/// <summary>How results spell a status and a proof.</summary>
internal static class ResultWords
{
    public static string Of(Status status) => status switch
    {
        Status.Solved => "solved",
        Status.Infeasible => "infeasible",
        _ => "not-converged",
    };

    public static string Of(Proof proof) => proof == Proof.ClosedForm ? "closed-form" : "numerical";
}
