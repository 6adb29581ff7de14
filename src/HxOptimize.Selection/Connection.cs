namespace HxOptimize.Selection;

/// <summary>How the equal units of one duty are piped.</summary>
public enum Connection
{
    /// <summary>There is one unit.</summary>
    None,

    /// <summary>Both streams pass every unit, in opposite order.</summary>
    Series,

    /// <summary>Both streams are split evenly among the units.</summary>
    Parallel,
}
