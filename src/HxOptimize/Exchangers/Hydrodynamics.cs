namespace HxOptimize.Exchangers;

/// <summary>How a stream moves through its side of the exchanger.</summary>
public enum Hydrodynamics
{
    /// <summary>Plug flow, or ideal exclusion: no mixing along the flow.</summary>
    Plug,

    /// <summary>A stirred tank, or ideal mixing: the whole side is at the outlet temperature.</summary>
    Stirred,
}
