namespace HxOptimize.Problems;

/// <summary>Why a model does not cover a design.</summary>
/// <param name="Input">The input whose own value is out of range, or null if the trouble arises inside the exchanger.</param>
/// <param name="Cause">The reason, with the range.</param>
internal sealed record ModelFault(Quantity? Input, FormattableString Cause)
{
    public static FormattableString EndlessDuty =>
        $"an infinite conductance between two infinite capacity rates gives no finite duty";
}
