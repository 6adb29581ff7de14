using System.CommandLine;
using HxOptimize.Cli.Selecting;
using HxOptimize.Cli.Shell;
using HxOptimize.Formats.Json;
using HxOptimize.Problems;
using HxOptimize.Selection;

namespace HxOptimize.Cli.Commands;

internal sealed class SelectCommand : ToolCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A YAML selection file." };
    private readonly Option<bool> front = new("--front") { Description = "Also list the trade-off between price and exergy loss." };

    private readonly Option<string> timeLimit = new("--time-limit")
    {
        Description = "End the search after this long, with the best choice so far. The default is the file's time_limit, or 60.",
        HelpName = "SECONDS",
    };

    public SelectCommand()
        : base("select", "Choose catalogue units for several duties under one budget.")
    {
        Add(file);
        Add(front);
        Add(timeLimit);
        Add(SharedOptions.Set("Replace or add a value of the file, or of a duty as duties.NAME.KEY. May be repeated."));
        Add(SharedOptions.Json());
        Add(SharedOptions.Report());
        Add(SharedOptions.Units());
    }

    public override ExitCode Run(Invocation call)
    {
        SelectionProblem selection = SelectionFile.Load(
            call.Get(file), call.Get(timeLimit) is { } seconds ? [.. call.Settings, $"time_limit={seconds}"] : call.Settings);
        OutputFile? report = call.OpenReport(selection.Files);
        SelectionResult result = Selector.Solve(selection, call.Get(front), call.Terminal.Progress, call.Terminal.Cancellation);
        call.Terminal.Progress("");
        report?.WriteAll(new SelectionReport(result, call.Units).ToHtml());
        if (report is not { IsStandardOutput: true })
        {
            Print(result, call);
        }

        return result.Status == Status.Solved ? ExitCode.Result : ExitCode.NoResult;
    }

    private static void Print(SelectionResult result, Invocation call)
    {
        if (call.Json)
        {
            JsonWriter.Write(call.Terminal.OutStream, json => SelectionJson.WriteMembers(json, result));
        }
        else
        {
            new SelectionText(result, call.Units).WriteTo(call.Terminal.Out);
        }
    }
}
