using System.CommandLine;

namespace HxOptimize.Cli.Shell;

/// <summary>The options that mean the same in every command that adds them. <see cref="Invocation"/> reads them.</summary>
internal static class SharedOptions
{
    public const string JsonName = "--json";
    public const string UnitsName = "--units";
    public const string SetName = "--set";
    public const string OutName = "--out";
    public const string ReportName = "--report";

    public static Option<bool> Json() => new(JsonName) { Description = "Print the result as JSON, in SI units." };

    public static Option<string> Units() =>
        new(UnitsName) { Description = "The units of text and reports. The default is si.", HelpName = "si|us" };

    public static Option<string[]> Set(string description = "Replace or add a value of the file. May be repeated.") =>
        new(SetName) { Description = description, HelpName = "name=value" };

    public static Option<string> Out(string description) => new(OutName) { Description = description, HelpName = "FILE.csv" };

    public static Option<string> Report() =>
        new(ReportName) { Description = "Also write a self-contained HTML report.", HelpName = "FILE.html" };
}
