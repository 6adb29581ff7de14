using HxOptimize.Measures;

namespace HxOptimize;

/// <summary>Advice that comes with a result.</summary>
public sealed class Warning
{
    private readonly FormattableString text;

    internal Warning(string code, FormattableString text)
    {
        Code = code;
        this.text = text;
    }

    /// <summary>A stable name for the kind of warning, such as <c>zero-duty</c>.</summary>
    public string Code { get; }

    /// <summary>The advice in words, in SI units.</summary>
    public string Message => MessageIn(UnitSystem.SI);

    /// <summary>The same for warnings that differ only in their numbers.</summary>
    internal string Kind => Code + WordsOf(text);

    /// <inheritdoc/>
    public override string ToString() => $"{Code}: {Message}";

    /// <summary>The same advice, led by what it is about.</summary>
    internal Warning About(object subject) => new(Code, $"{subject}: {text}");

    internal string MessageIn(UnitSystem units) => Wording.Render(text, units);

    private static string WordsOf(object? part) => part switch
    {
        FormattableString message => message.Format + string.Concat(message.GetArguments().Select(WordsOf)),
        string words => string.Concat(words.Where(char.IsLetter)),
        _ => "",
    };
}
