using System.Text.RegularExpressions;

namespace FleetCorrosion.Engineering.Cracks;

/// <summary>An aluminium alloy with a published crack growth law in air, and no data on fatigue life against pit size.</summary>
/// <remarks>
/// The constants of Forman's law are from Schwarmann, Material Data of High-Strength Aluminium Alloys for Durability
/// Evaluation of Structures (1986), as tabulated in DST's Easigrow: mean curves, at second hand.
/// </remarks>
/// <param name="Id">The alloy and its temper.</param>
/// <param name="Form">The product that was tested, where the source names it.</param>
/// <param name="C">In metres a cycle and MPa√m.</param>
/// <param name="N">The exponent.</param>
/// <param name="KfMpaSqrtM">A fitting constant, and not a toughness.</param>
/// <param name="YieldMpa">MIL-HDBK-5J, A basis, where it is tabulated.</param>
internal sealed partial record NamedAlloy(string Id, string? Form, double C, double N, double KfMpaSqrtM, double? YieldMpa)
{
    public static IReadOnlyList<NamedAlloy> All { get; } =
    [
        new("2024-T3", "sheet", C: 7.13e-9, N: 2.70, KfMpaSqrtM: 71.3, YieldMpa: 324),
        new("2024-T351", "plate", C: 5.00e-9, N: 2.88, KfMpaSqrtM: 63.2, YieldMpa: null),
        new("7075-T6", "sheet", C: 1.37e-8, N: 3.02, KfMpaSqrtM: 63.9, YieldMpa: 483),
        new("7075-T7351", Form: null, C: 6.27e-9, N: 2.78, KfMpaSqrtM: 55.8, YieldMpa: null),
        new("7050-T7451", "plate", C: 4.11e-9, N: 2.98, KfMpaSqrtM: 55.0, YieldMpa: null) { FormerId = "7050-T73651" },
        new("7010-T73651", "plate", C: 2.06e-8, N: 2.46, KfMpaSqrtM: 46.0, YieldMpa: null),
        new("7475-T7351", "plate", C: 3.24e-8, N: 2.32, KfMpaSqrtM: 78.2, YieldMpa: null),
    ];

    public CrackRateLaw Law => CrackRateLaw.Forman(C, N, KfMpaSqrtM);

    private string? FormerId { get; init; }

    /// <summary>The alloy that is meant by "AA 2024 T3", "2024t3 sheet" and the like. Another temper or form is none.</summary>
    public static NamedAlloy? Find(string name)
    {
        var parts = Designation().Match(string.Concat(name.Where(char.IsLetterOrDigit)));
        var (id, form) = ($"{parts.Groups["alloy"]}-T{parts.Groups["temper"]}", parts.Groups["form"].Value);
        var alloy = All.FirstOrDefault(each => (each.Id == id || each.FormerId == id)
            && (form == "" || form.Equals(each.Form ?? form, StringComparison.OrdinalIgnoreCase)));

        // Cladding is soft, so the yield stress of bare sheet would overstate the strength.
        return alloy is not null && parts.Groups["clad"].Success ? alloy with { YieldMpa = null } : alloy;
    }

    /// <summary>Whether a name reads as that of an alloy that is not here, such as 6061-T6, Ti-6Al-4V or 15-5PH.</summary>
    public static bool IsOther(string name) => AnyDesignation().IsMatch(name) && Find(name) is null;

    [GeneratedRegex(
        "^(?:AA|AL|ENAW|ALUMINI?UM|ALLOY|BARE|(?<clad>CLAD))*(?<alloy>[0-9]{4})[TТ](?<temper>[0-9]+)"
        + "(?:AL|ALUMINI?UM|ALLOY|BARE|(?<clad>CLAD)|(?<form>SHEET|PLATE))*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Designation();

    [GeneratedRegex(
        @"[0-9]{3}|[0-9]-?PH|^(?:Ti|Al|Mg|AMg|AK|AZ|VT|D|Д|АМг|АК|ВТ)[- ]?[0-9]|alumin|titan|steel|CRES|magnes|inconel",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AnyDesignation();
}
