namespace HxOptimize.Cli.Shell;

internal enum ExitCode
{
    Result = 0,

    /// <summary>Infeasible, or not converged.</summary>
    NoResult = 1,

    BadInput = 2,

    /// <summary>A fault of the tool itself (EX_SOFTWARE).</summary>
    InternalError = 70,

    /// <summary>What a shell reports after Ctrl-C.</summary>
    Interrupted = 130,
}
