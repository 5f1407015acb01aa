using System.Text.Json;

namespace FleetCorrosion.Store;

/// <summary>The stored format. Every later release must open what these names and shapes hold.</summary>
internal static class StoredFormat
{
    public const int Version = 3;

    private const string ScriptPrefix = "Schema/";

    public static IReadOnlyDictionary<string, Type> EventTypes { get; } = new Dictionary<string, Type>
    {
        ["catalogue_revised"] = typeof(CatalogueRevised),
        ["message_rejected"] = typeof(MessageRejected),
        ["fact_recorded"] = typeof(FactRecorded),
        ["fact_corrected"] = typeof(FactCorrected),
        ["fact_withdrawn"] = typeof(FactWithdrawn),
        ["fact_confirmed"] = typeof(FactConfirmed),
        ["fact_held"] = typeof(FactHeld),
        ["fact_released"] = typeof(FactReleased),
        ["change_requested"] = typeof(ChangeRequested),
        ["change_ended"] = typeof(ChangeEnded),
        ["asked_damage_counted"] = typeof(AskedDamageCounted),
        ["asked_damage_dropped"] = typeof(AskedDamageDropped),
        ["catalogue_adopted"] = typeof(CatalogueAdopted),
        ["tail_arrived"] = typeof(TailArrived),
        ["attachment_added"] = typeof(AttachmentAdded),
        ["attachment_withdrawn"] = typeof(AttachmentWithdrawn),
        ["tail_assessed"] = typeof(TailAssessed),
        ["tail_scheduled"] = typeof(TailScheduled),
        ["due_notices_raised"] = typeof(DueNoticesRaised),
        ["clocks_ran_out"] = typeof(ClocksRanOut),
        ["growth_proposed"] = typeof(GrowthProposed),
        ["proposal_decided"] = typeof(ProposalDecided),
        ["fleet_alerted"] = typeof(FleetAlerted),
        ["alert_acknowledged"] = typeof(AlertAcknowledged),
    };

    public static StoreDefinition Definition { get; } = new(Version, EventTypes, ReadScripts());

    /// <exception cref="BadInputException">The JSON does not fit its type.</exception>
    public static StoredEvent Open(RawEvent raw)
    {
        try
        {
            var data = JsonSerializer.Deserialize(raw.Json, EventTypes[raw.Type], ContractJson.Compact)
                ?? throw new JsonException("It is null.");
            return new(raw.Stream, raw.Version, Sequence: 0, data);
        }
        catch (Exception unreadable) when (unreadable is JsonException or NotSupportedException or NullReferenceException)
        {
            throw new BadInputException(
                "archive", $"Version {raw.Version} of '{raw.Stream}' is no {raw.Type}: {unreadable.Message}");
        }
    }

    private static Dictionary<string, string> ReadScripts()
    {
        var assembly = typeof(StoredFormat).Assembly;
        return assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(ScriptPrefix, StringComparison.Ordinal))
            .ToDictionary(name => name[ScriptPrefix.Length..], name =>
            {
                using var script = new StreamReader(
                    assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name));
                return script.ReadToEnd();
            });
    }
}

/// <summary>The keys of the event streams. Each has one writing service.</summary>
internal static class Streams
{
    public const string Catalogue = "catalogue";
    public const string Rejections = "rejections";
    public const string Proposals = "proposals";
    public const string ProposalDecisions = "proposal-decisions";
    public const string Alerts = "alerts";
    public const string AlertAcknowledgements = "alert-acknowledgements";

    public static string Facts(string tail) => "facts/" + tail;

    public static string Attachments(string tail) => "attachments/" + tail;

    public static string Assessments(string tail) => "assessments/" + tail;

    public static string Schedules(string tail) => "schedules/" + tail;

    public static string Clocks(string tail) => "clocks/" + tail;

    /// <summary>A stream named <c>anything/TAIL</c> belongs to that tail, and moves with it.</summary>
    public static string? TailOf(string stream) => stream.Split('/', 2).ElementAtOrDefault(1);
}
