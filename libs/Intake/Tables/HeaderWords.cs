using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>What the words of a header say, beyond the name of its field.</summary>
internal static partial class HeaderWords
{
    private static readonly FrozenSet<string> Harmless = Set(
        "optional required mandatory if any known applicable the of at a c ac aircraft airframe total totals cumulative "
        + "accumulated actual measured current annual number no count qty value decimal dec dimensionless ratio share fraction "
        + "date time utc gmt z zulu local lst lt iso y n yes true false всего сне шт да нет");

    // A count since some event, a limit, a plan, a clerk's date or another machine's counter.
    private static readonly FrozenSet<string> OfSomethingElse = Set(
        "since remaining remain remains rem left go due last planned plan scheduled sched "
        + "estimated forecast limit allowable allowed interval overhaul cso tso csi tsi csr tsr delta increment flown today "
        + "daily day week weekly month monthly period engine eng apu gear propeller component man labour labor work spent block "
        + "duty arrival div entered entry created printed modified updated exported export submitted issued closed signed "
        + "approved received expiry calibration cal tolerance accuracy uncertainty error cost page ref chapter figure log lg ln "
        + "yield ultimate gauge tool amplitude range alternating sign signoff panel fastener concentration intensity "
        + "ппр после остаток осталось следующий следующего предыдущий предыдущего");

    private static readonly FrozenSet<string> OfAnother = Set("next previous prev prior old former excluded except adjacent");

    /// <summary>In lower case. A camelCase name is cut into its words.</summary>
    public static string[] Of(string header) =>
        [.. WordBreak().Split(SinceNewAsTotal(header)).Where(word => word.Length > 0).Select(Names.Key)];

    /// <summary>"Since new" is the one "since" that means a total.</summary>
    public static string SinceNewAsTotal(string header) => SinceNew().Replace(header, "total");

    public static bool AddNothing(string text, Field field) =>
        !text.Any(char.IsDigit)
        && Of(text).All(word => field.Words.Contains(word) || (Harmless.Contains(word) && !IsTotalSize(word, field)));

    /// <summary>Whether they say that the column is not the field, as "since overhaul" does of the total cycles.</summary>
    public static bool NameSomethingElse(string text, Field field) =>
        Of(text).Any(word => (OfAnother.Contains(word) || (OfSomethingElse.Contains(word) && !field.IsLabel))
            && !field.Words.Contains(word));

    /// <summary>How many words the longest matching phrase has. Commas part the phrases, whose words may be cut short.</summary>
    public static int Matching(string header, string phrases)
    {
        var words = Of(header);
        return phrases.Split(',', StringSplitOptions.RemoveEmptyEntries)
            .Select(phrase => phrase.Split(' '))
            .Where(starts => starts.All(start => words.Any(word => word.StartsWith(start, StringComparison.Ordinal))))
            .Select(starts => starts.Length)
            .DefaultIfEmpty()
            .Max();
    }

    // A crack's total length is twice the one that is wanted.
    private static bool IsTotalSize(string word, Field field) => word == "total" && field.Quantity is { IsSize: true };

    private static FrozenSet<string> Set(string words) => words.Split(' ').Select(Names.Key).ToFrozenSet();

    [GeneratedRegex(@"\P{L}+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"since[\s_]*(new|manufacture)|с начала эксплуатации", RegexOptions.IgnoreCase)]
    private static partial Regex SinceNew();
}
