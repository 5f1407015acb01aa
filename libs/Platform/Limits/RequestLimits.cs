using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;

namespace FleetCorrosion.Platform;

/// <summary>How much one sender may ask of one process. The defaults are well above real use.</summary>
internal sealed record RequestLimits(
    int BodyMb, int LargeBodies, int MessageMb, int Rows, int RequestsPerSecond, int FailedSignInsPerMinute)
{
    public const string BodyVariable = "FLEETCORROSION_MAX_BODY_MB";
    public const string LargeBodiesVariable = "FLEETCORROSION_MAX_LARGE_BODIES";
    public const string MessageVariable = "FLEETCORROSION_MAX_MESSAGE_MB";
    public const string RowsVariable = "FLEETCORROSION_MAX_ROWS";
    public const string RateVariable = "FLEETCORROSION_MAX_REQUESTS_PER_SECOND";
    public const string SignInVariable = "FLEETCORROSION_MAX_FAILED_SIGN_INS_PER_MINUTE";

    private const int ReportMb = 15;

    public static RequestLimits Read(IConfiguration configuration)
    {
        int Number(string name, int byDefault, int most) => configuration[name] is not { Length: > 0 } text ? byDefault
            : int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= most ? number
            : throw new BadInputException(name, $"must be a whole number from 1 to {most}.");

        // A body is held in one array, and a refused message in one jsonb value.
        return new(
            Number(BodyVariable, 512, most: 2000),
            Number(LargeBodiesVariable, 8, most: 10_000),
            Number(MessageVariable, 64, most: 128),
            Number(RowsVariable, 2_000_000, most: 100_000_000),
            Number(RateVariable, 20_000, most: 100_000_000),
            Number(SignInVariable, 300, most: 100_000_000));
    }

    public void DemandRows(long rows)
    {
        if (rows > Rows)
        {
            throw TooLarge($"One request takes up to {Rows:N0} findings or other rows", RowsVariable);
        }
    }

    /// <summary>Refuses JSON that is far over the limit before any of it is parsed. A row is at most two objects.</summary>
    public void DemandRowsInJson(ReadOnlySpan<byte> json) => DemandRows(json.Count((byte)'{') / 2);

    /// <summary>The same for a table, with as much room again for titles, blank lines and breaks inside cells.</summary>
    public void DemandRowsInText(ReadOnlySpan<byte> text) => DemandRows(text.Count((byte)'\n') / 2);

    public void DemandMessageSize(long bytes)
    {
        if (bytes > (long)MessageMb << 20)
        {
            throw TooLarge($"One message takes up to {MessageMb} MB", MessageVariable);
        }
    }

    /// <summary>Keeps a report within one message on a broker with the default limit.</summary>
    public static void DemandPublishable(InspectionReport report)
    {
        // Fewer findings fit even with every text at its longest.
        if (report.Findings?.Count > 250
            && JsonSerializer.SerializeToUtf8Bytes(report, ContractJson.Options).Length > ReportMb << 20)
        {
            throw new RefusedException(
                StatusCodes.Status413PayloadTooLarge, "findings",
                $"Report '{report.ReportId}' is over {ReportMb} MB. Give groups of its elements report ids of their own.");
        }
    }

    private static RefusedException TooLarge(string limit, string variable) => new(
        StatusCodes.Status413PayloadTooLarge, "", $"{limit}. Split it, keeping each report whole, or have {variable} raised.");
}
