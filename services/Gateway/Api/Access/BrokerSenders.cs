namespace FleetCorrosion.Gateway;

/// <summary>Who a message from the broker is from. RabbitMQ verifies the login that a sender states.</summary>
internal sealed class BrokerSenders(KeyStore keys, bool needsKey)
{
    public const string NeedsKeyVariable = "FLEETCORROSION_RABBITMQ_NEEDS_KEY";

    private const string Nameless = "rabbitmq";
    private const string LoginPrefix = Nameless + ":";

    public static bool NeedsKey(IConfiguration configuration) => configuration[NeedsKeyVariable] is { Length: > 0 } text
        && (bool.TryParse(text, out var isOn) ? isOn : throw new BadInputException(NeedsKeyVariable, "must be true or false."));

    /// <summary>The sender, if the broker's own permissions alone decide who may publish.</summary>
    public static Caller AsStated(string? login) =>
        new(login is null ? Nameless : LoginPrefix + login, Role.Reporter, Tails: null);

    /// <summary>The login behind the name under which a sender was recorded, whether it was admitted or not.</summary>
    public static string? LoginOf(string sender) => sender == Nameless ? null
        : sender.StartsWith(LoginPrefix, StringComparison.Ordinal) ? sender[LoginPrefix.Length..]
        : sender;

    /// <summary>Where keys are needed, a login has the role and tails of the key of its name.</summary>
    public async Task<Caller> AdmitAsync(string? login, CancellationToken cancellation) => !needsKey
        ? AsStated(login)
        : (login is null ? null : await keys.FindByNameAsync(login, cancellation)) ?? throw new RefusedException(
            StatusCodes.Status403Forbidden,
            "user_id",
            "must be set to your broker login, and a standing key must have that name.");
}
