using System.CommandLine;

namespace HxOptimize.Cli.Shell;

/// <summary>A command of the tool. It adds its arguments and options in its constructor, which must load nothing heavy.</summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>Does the work. Bad input is thrown as an <see cref="InputException"/>.</summary>
    public abstract ExitCode Run(Invocation call);
}
