namespace HxOptimize.Problems;

/// <summary>Whether the fixed stream gives or takes the heat.</summary>
public enum StreamRole
{
    /// <summary>It is cooled.</summary>
    Hot,

    /// <summary>It is heated.</summary>
    Cold,
}
