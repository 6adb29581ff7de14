using System.Text;
using HxOptimize.Cli.Shell;

namespace HxOptimize.Cli.Text;

internal static class Paragraphs
{
    /// <summary>The width of text results. It is fixed, so that they read the same in a file as on any screen.</summary>
    public const int Width = 80;

    /// <summary>Writes text broken at spaces. The first line starts with the lead, and the others are indented as far.</summary>
    public static void WriteWrapped(this TextWriter output, string text, string lead = "", int width = Width)
    {
        StringBuilder line = new(lead);
        foreach (string word in PlainTextWriter.OneLine(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > lead.Length && line.Length + word.Length > width)
            {
                output.WriteLine(line.ToString().TrimEnd());
                line.Clear().Append(' ', lead.Length);
            }

            line.Append(word).Append(' ');
        }

        output.WriteLine(line.ToString().TrimEnd());
    }
}
