namespace FleetCorrosion.Engineering;

/// <summary>A method cannot answer: its input is impossible, too scant, or outside the range that was tested.</summary>
/// <param name="input">The name of the input at fault.</param>
/// <param name="reason">The cause and its cure.</param>
public sealed class UnusableInputException(string input, string reason) : ArgumentException(reason, input)
{
    /// <summary>The cause and its cure, without the input's name.</summary>
    public string Reason { get; } = reason;
}
