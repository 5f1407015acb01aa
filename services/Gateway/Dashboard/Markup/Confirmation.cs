namespace FleetCorrosion.Gateway;

/// <summary>
/// The question that a destructive action asks first. The handler answers the form with it, and it sends the same form again,
/// confirmed. So it needs no script, and neither the Enter key nor a stray tap can skip it. It cannot carry a chosen file.
/// </summary>
/// <example><code>
/// if (new Confirmation("Cancel this check?", "Its work goes back to the due list.", "Cancel the check", back).Ask(form)
///     is { } question)
/// {
///     return question;
/// }
/// </code></example>
/// <param name="Question">The heading, which names what would be lost.</param>
/// <param name="Consequence">What follows from a yes.</param>
/// <param name="Yes">The words on the button that does it.</param>
/// <param name="Back">Where a no leads.</param>
internal sealed record Confirmation(string Question, string Consequence, string Yes, string Back)
{
    private const string Field = "confirmed";

    /// <summary>The page that asks. Null once the person has said yes.</summary>
    public Page? Ask(Form form) => form[Field] == "true" ? null : new(Question, $"""
        <form class="card stack narrow" method="post">{form.HiddenExcept(Field)}
        {Blocks.Notice("caution", $"{Consequence}")}
        <div class="actions">{Blocks.Button(Back, "No, go back")}
        <button class="danger" name="{Field}" value="true">{Yes}</button></div></form>
        """)
    { Subtitle = $"Nothing has changed yet." };
}
