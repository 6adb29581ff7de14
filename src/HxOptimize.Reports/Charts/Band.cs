namespace HxOptimize.Reports.Charts;

/// <summary>A shaded stretch of the horizontal axis, or of the vertical one. Either end may be infinite.</summary>
internal sealed record Band(string Name, double From, double To, int Colour = Palette.Orange, bool Vertical = false);
