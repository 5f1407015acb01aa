using System.Diagnostics;
using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Store;

/// <summary>Records that an engineer has dealt with an alert.</summary>
internal sealed class AlertDesk(Database database, AlertReader alerts, TimeProvider clock)
{
    /// <summary>Repeating it is harmless. A different one is refused, so that no reason is lost unseen.</summary>
    public async Task<FleetAlert> AcknowledgeAsync(string id, string? reason, Caller caller, CancellationToken cancellation)
    {
        var given = new AlertAcknowledgement { By = caller.Name, At = clock.GetUtcNow(), Reason = Checker.Reason(reason) };
        await using var transaction = await database.BeginAsync(cancellation);
        await transaction.LockStreamAsync(Streams.AlertAcknowledgements, cancellation);
        var alert = await alerts.FindAsync(id, caller, cancellation);
        if (alert.Acknowledgement is { } earlier)
        {
            return (earlier.By, earlier.Reason) == (given.By, given.Reason)
                ? alert
                : throw new RefusedException(StatusCodes.Status409Conflict, "", $"'{earlier.By}' has acknowledged it already.");
        }

        transaction.Append(Streams.AlertAcknowledgements, new AlertAcknowledged(alert.Id, given), Activity.Current?.Id);
        await transaction.CommitAsync(cancellation);
        return alert with { Acknowledgement = given };
    }
}
