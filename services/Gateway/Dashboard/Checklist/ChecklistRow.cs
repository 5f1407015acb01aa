using System.Security.Cryptography;
using System.Text;

namespace FleetCorrosion.Gateway;

internal enum RowAnswer
{
    Clean,
    Damage,
    NotAccessed,
}

/// <summary>One element of a checklist, and where its answers are in the form.</summary>
/// <param name="Form">What has been entered.</param>
/// <param name="Element">The element's id.</param>
/// <param name="Item">Its work in the check. Null if it was answered and has since left the check's list.</param>
internal sealed record ChecklistRow(Form Form, string Element, CheckItem? Item)
{
    public const string ElementsField = "rows";

    private static readonly string[] RemarkFields = ["part", "omitted", "method", "note"];

    /// <summary>It follows from the element alone, so a draft's answers can never land on another row.</summary>
    public string Key { get; } = "e" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Element)))[..10];

    public string Name => Item?.Name ?? Element;

    public RowAnswer? Answer => Form.Choice<RowAnswer>(Field("answer"));

    public IReadOnlyList<int> Findings =>
        [.. Form.Ticked(Field("findings")).Select(text => QueryValues.Number(Field("findings"), text, 1, 9999) ?? 1).Distinct()];

    public bool HasRemarks => RemarkFields.Any(name => Form[Field(name)] is not null);

    public bool IsTouched => Answer is not null || Findings is not [] || HasRemarks;

    /// <summary>An answer speaks only for the tasks that stood beside it, whatever a planner has added since.</summary>
    public IReadOnlyList<string> Tasks => IsTouched || Item is null
        ? Form.Ticked(Field("tasks"))
        : [.. (Item.TasksLeft is [] ? Item.Tasks : Item.TasksLeft).Select(task => task.Id)];

    /// <summary>Known damage is never passed in a sweep, and neither is an element that already has a result.</summary>
    public bool MayBeSwept => Item is { Sites: [], Result: CheckResult.NoResult };

    public static List<ChecklistRow> Of(CheckWork work, Form form)
    {
        var listed = work.Items.Concat(work.AlsoReported).Select(item => new ChecklistRow(form, item.Element.Id, item)).ToList();
        var unlisted = form.Ticked(ElementsField).Except(listed.Select(row => row.Element))
            .Select(element => new ChecklistRow(form, element, null));
        return [.. listed, .. unlisted.Where(row => row.IsTouched)];
    }

    public string Field(string name) => $"{Key}-{name}";

    public string PrefixOf(string finding) => Field($"{finding}-");

    public void Set(RowAnswer answer)
    {
        Form.Set(Field("tasks"), Tasks);
        Form.Set(Field("answer"), Show.Code(answer));
    }

    /// <summary>Adds a finding, which starts as a known site if it names one.</summary>
    public void AddFinding(string site)
    {
        var number = Findings.DefaultIfEmpty().Max() + 1;
        Set(RowAnswer.Damage);
        SetFindings(Findings.Append(number));
        if (Item?.Sites.FirstOrDefault(known => known.Id == site) is { } again)
        {
            var prefix = PrefixOf($"{number}");
            Form.Set(prefix + "site", again.Id);
            Form.Set(prefix + "kind", Show.Code(again.Kind));
            Form.Set(prefix + "position", Show.Code(again.Position));
        }
    }

    public void SetFindings(IEnumerable<int> numbers) => Form.Set(Field("findings"), numbers.Select(number => $"{number}"));
}
