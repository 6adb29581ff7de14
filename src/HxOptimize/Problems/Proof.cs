namespace HxOptimize.Problems;

/// <summary>Why a design is known to be optimal.</summary>
public enum Proof
{
    /// <summary>It follows from a formula whose conditions hold.</summary>
    ClosedForm,

    /// <summary>It is the best of a global search, and passed a local optimality check.</summary>
    Numerical,
}
