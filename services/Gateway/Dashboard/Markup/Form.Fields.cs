namespace FleetCorrosion.Gateway;

// The controls, each with its label and the value that was entered.
internal sealed partial class Form
{
    private Dictionary<string, string> labels = [];

    /// <summary>For a long form, whose list of problems may be out of sight of the fields that it names.</summary>
    public bool ExplainsBesideFields { get; set; }

    public static IEnumerable<(string Value, string Words)> Options<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(value => (Show.Code(value), Show.Words(value)));

    public static IEnumerable<(string Value, string Words)> Options(IEnumerable<string> names) =>
        names.Distinct().Order(StringComparer.Ordinal).Select(name => (name, name));

    public Html TextField(string name, string label, string? hint = null, Html? attributes = null) => Field(
        name, label, hint, $"""<input {Common(name, hint)} value="{this[name]}" autocomplete="off" {attributes ?? Html.None}>""");

    // A browser's number field drops what it cannot read without a word, and changes under the mouse wheel.
    public Html NumberField(string name, string label, string? hint = null) =>
        TextField(name, label, hint, $"inputmode=\"decimal\"");

    public Html DateField(string name, string label, string? hint = null) => TextField(name, label, hint, $"type=\"date\"");

    public Html NoteField(string name, string label) =>
        Field(name, label, null, $"""<textarea {Common(name, null)} rows="2">{this[name]}</textarea>""", "wide");

    /// <summary>A list to choose from. With words for <paramref name="blank"/>, choosing nothing is its first option.</summary>
    public Html Select(
        string name, string label, IEnumerable<(string Value, string Words)> options, string? blank, string style = "")
    {
        List<(string Value, string Words)> all = [.. blank is null ? [] : new[] { ("", blank) }, .. options];

        // An address may hold a choice that the list lacks, and the list must not claim another.
        if (this[name] is { } chosen && !all.Exists(option => option.Value == chosen))
        {
            all.Add((chosen, chosen));
        }

        Html Option((string Value, string Words) option) =>
            $"""<option value="{option.Value}"{Html.If(option.Value == this[name], $" selected")}>{option.Words}</option>""";
        return Field(name, label, null, $"<select {Common(name, null)}>{Html.Each(all, Option)}</select>", style);
    }

    public Html Tick(string name, string label, string value = "true") => $"""
        <label class="tick"><input type="checkbox" name="{name}" value="{value}"
        {Html.If(values.GetValueOrDefault(name).Contains(value), $" checked")}> {label}</label>
        """;

    /// <summary>Boxes of one name, of which any may be ticked.</summary>
    public Html Ticks(string name, string label, IEnumerable<(string Value, string Words)> options)
    {
        labels[name] = label;
        return $"""
            <fieldset id="{name}" class="field wide"><legend>{label}</legend>{ProblemsBeside(name)}
            <div class="ticks">{Html.Each(options, option => Tick(name, option.Words, option.Value))}</div></fieldset>
            """;
    }

    public Html Hidden(params string[] names) =>
        Html.Each(names, name => $"""<input type="hidden" name="{name}" value="{this[name]}">""");

    /// <summary>All that was entered but one field, for a form that sends it again.</summary>
    public Html HiddenExcept(string name) => Html.Each(
        values.Where(field => !field.Key.Equals(name, StringComparison.OrdinalIgnoreCase)),
        field => Html.Each(field.Value, value => $"""<input type="hidden" name="{field.Key}" value="{value}">"""));

    /// <summary>What is wrong, under the labels of the fields that have been shown so far.</summary>
    public Html Problems(string tone = "bad", string lead = "Nothing was saved.") => Html.If(problems.Count > 0, $"""
        <div class="notice {tone}" role="{(tone == "bad" ? "alert" : "status")}"><b>{lead}</b><ul>
        {Html.Each(problems, problem => $"<li>{Describe(problem)}</li>")}</ul></div>
        """);

    private Html ProblemsBeside(string name) => Html.Each(
        problems.Where(problem => ExplainsBesideFields && NameOf(problem) == name),
        problem => $"""<small class="problem">{Plain.Capital(SizesIn(problem))}</small>""");

    private Html Describe(InputProblem problem) => labels.TryGetValue(NameOf(problem), out var label)
        ? $"""<a href="#{NameOf(problem)}">{SectionOf(NameOf(problem))}{label}</a>: {SizesIn(problem)}"""
        : (Html)$"{problem.ToString()}";

    // A size is refused by the API's rules, which speak metric.
    private string SizesIn(InputProblem problem) => Units.Say(problem.Message, values.Values.SelectMany(typed => typed));

    // A fact's checks name a field by its path, such as findings[0].depthMm.
    private static string NameOf(InputProblem problem) => problem.Field[(problem.Field.LastIndexOf('.') + 1)..];

    private Html Field(string name, string label, string? hint, Html control, string style = "")
    {
        labels[name] = label;
        return $"""
            <div class="field {style}"><label for="{name}">{label}</label>{control}{ProblemsBeside(name)}
            {Html.With(hint, text => $"""<small id="{name}-hint">{text}</small>""")}</div>
            """;
    }

    private Html Common(string name, string? hint) => $"""
        id="{name}" name="{name}"{Html.If(hint is not null, $" aria-describedby=\"{name}-hint\"")}
        {Html.If(problems.Exists(problem => NameOf(problem) == name), $"aria-invalid=\"true\"")}
        """;
}
