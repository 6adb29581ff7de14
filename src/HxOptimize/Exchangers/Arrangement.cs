namespace HxOptimize.Exchangers;

/// <summary>How the two streams pass each other. It does not matter when either is stirred or has an infinite rate.</summary>
public enum Arrangement
{
    /// <summary>Opposite directions.</summary>
    Counterflow,

    /// <summary>The same direction.</summary>
    Parallel,

    /// <summary>At right angles, with neither stream mixed across its flow.</summary>
    Crossflow,

    /// <summary>At right angles, with the fixed stream mixed across its flow.</summary>
    CrossflowFixedMixed,

    /// <summary>At right angles, with the controlled stream mixed across its flow.</summary>
    CrossflowControlledMixed,

    /// <summary>At right angles, with both streams mixed across their flow.</summary>
    CrossflowBothMixed,

    /// <summary>TEMA E shells with an even number of tube passes, in counter-current series.</summary>
    ShellAndTube,
}
