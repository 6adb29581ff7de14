using HxOptimize.Cli.Shell;

namespace HxOptimize.Cli.Commands;

internal static class CommandList
{
    /// <summary>Every command, in the order that help lists them.</summary>
    public static ToolCommand[] Create() =>
    [
        new SolveCommand(),
        new SweepCommand(),
        new RateCommand(),
        new SelectCommand(),
        new CheckCommand(),
        new NewCommand(),
    ];
}
