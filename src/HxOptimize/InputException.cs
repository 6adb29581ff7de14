namespace HxOptimize;

/// <summary>Input that cannot be used, with every fault found in it.</summary>
public sealed class InputException : Exception
{
    /// <summary>Reports one or more faults.</summary>
    public InputException(params IReadOnlyList<InputFault> faults)
        : base(string.Join('\n', faults)) => Faults = faults;

    /// <summary>The faults, in the order of the input.</summary>
    public IReadOnlyList<InputFault> Faults { get; }
}
