namespace FleetCorrosion.Gateway;

// What a form with repeated sections needs. The names of a section's fields begin with its prefix.
internal sealed partial class Form
{
    private Dictionary<string, string> sections = [];

    /// <summary>Names a section, so that a problem with one of its fields says where that is.</summary>
    public void Section(string prefix, string title) => sections[prefix] = title;

    /// <summary>The same entries and labels, with problems of its own.</summary>
    public Form Copy() => new(values) { Request = Request, labels = labels, sections = sections };

    /// <summary>Changes a field, as a button that adds or removes a section does.</summary>
    public void Set(string name, params IEnumerable<string> entered) => values[name] = new([.. entered]);

    /// <summary>Refuses a field for a reason that only the page knows.</summary>
    public void Object(string name, string message) => Refuse(name, message, false);

    /// <summary>A few choices, all in view and each one tap away.</summary>
    public Html Radios(string name, string label, IEnumerable<(string Value, string Words)> options)
    {
        labels[name] = label;
        return $"""
            <div class="choices" id="{name}" role="radiogroup" aria-label="{SectionOf(name)}{label}">
            {Html.Each(options, option => $"""
                <label><input type="radio" name="{name}" value="{option.Value}"
                {Html.If(option.Value == (this[name] ?? ""), $" checked")}> {option.Words}</label>
                """)}</div>
            """;
    }

    private string SectionOf(string name) => string.Concat(
        sections.Where(section => name.StartsWith(section.Key, StringComparison.Ordinal)).Select(found => $"{found.Value}: "));
}
