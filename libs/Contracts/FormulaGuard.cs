using System.Text.RegularExpressions;

namespace FleetCorrosion.Contracts;

/// <summary>The apostrophe that keeps a spreadsheet from running users' text in a CSV file as a formula.</summary>
internal static partial class FormulaGuard
{
    // Where the list separator is a semicolon, Excel begins a cell after each one.
    private const string CellStart = "(^|;)";
    private const string BeforeFormula = """(?=[\s"]*[=+\-@＝＋－＠])""";

    public static string Add(string text) => Unguarded().Replace(text, "$1'");

    public static string Remove(string text) => Guarded().Replace(text, "$1");

    [GeneratedRegex(CellStart + BeforeFormula)]
    private static partial Regex Unguarded();

    [GeneratedRegex(CellStart + "'" + BeforeFormula)]
    private static partial Regex Guarded();
}
