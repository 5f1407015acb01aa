using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization;
using FleetCorrosion.Contracts;

namespace FleetCorrosion.Faults;

/// <summary>Sends as the docs tell a sender to: the same thing again, until it is acknowledged.</summary>
internal sealed class Senders(GatewayApi api, BrokerClient broker, Task isCurrentVersion, Journal journal)
{
    private static readonly JsonSerializerOptions WithoutNulls =
        new(ContractJson.Options) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    public static byte[] Json<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, WithoutNulls);

    public async Task DeliverAsync(Delivery delivery)
    {
        // Version 1.0.0 takes no attachments, and dispositions only on open items.
        await (delivery is Delivery.Decision or Delivery.Upload ? isCurrentVersion : Task.CompletedTask);
        switch (delivery)
        {
            case Delivery.Report { OverBroker: true, Content: var report }:
                await broker.PublishAsync(Queues.Reports, report.ReportId, Json(report));
                journal.Count("sent: reports over RabbitMQ");
                break;
            case Delivery.Report { Content: var report }:
                await ExpectAcceptedAsync(HttpMethod.Post, "inspections", Json(report));
                journal.Count("sent: reports over HTTP");
                break;
            case Delivery.Correction(var original, var corrected):
                var correction = JsonSerializer.SerializeToNode(corrected, WithoutNulls)!;
                correction["reason"] = "The first reading was wrong.";
                await DeliverAsync(new Delivery.Report(original, OverBroker: false));
                await ExpectAcceptedAsync(HttpMethod.Put, $"inspections/{original.ReportId}", Json(correction));
                await DeliverAsync(new Delivery.Report(original, OverBroker: true));
                journal.Count("sent: corrections");
                break;
            case Delivery.Decision(var report, var disposition):
                await DeliverAsync(new Delivery.Report(report, OverBroker: false));
                await ExpectAcceptedAsync(HttpMethod.Post, "dispositions", Json(disposition));
                journal.Count("sent: dispositions");
                break;
            case Delivery.Upload(var report, var file):
                await DeliverAsync(new Delivery.Report(report, OverBroker: false));
                await AttachAsync($"inspections/{report.ReportId}/attachments", file);
                journal.Count("sent: attachments");
                break;
            case Delivery.Revision(var file):
                await ExpectAcceptedAsync(HttpMethod.Put, "fleet", Json(file));
                break;
            case Delivery.Poison poison:
                await (poison.Queue is { } queue
                    ? broker.PublishAsync(queue, poison.Reference, poison.Body)
                    : ExpectRefusedAsync(poison));
                journal.Count("sent: poisonous messages");
                break;
        }
    }

    private async Task AttachAsync(string path, SyntheticFile file)
    {
        HttpContent Form() => new MultipartFormDataContent { { new ByteArrayContent(file.Bytes()), "file", file.Name } };

        ExpectAccepted(path, await api.SendAsync(HttpMethod.Post, path, Form));
    }

    private async Task ExpectAcceptedAsync(HttpMethod method, string path, byte[] body) =>
        ExpectAccepted(path, await api.SendAsync(method, path, body));

    private void ExpectAccepted(string path, Answer answer)
    {
        if (answer.Status >= HttpStatusCode.Ambiguous)
        {
            journal.Breach("a sound request is accepted, however often it is sent", $"{path}: {answer}");
        }
    }

    private async Task ExpectRefusedAsync(Delivery.Poison poison)
    {
        if (await api.SendAsync(HttpMethod.Post, "inspections", poison.Body)
            is { Status: not (HttpStatusCode.BadRequest or HttpStatusCode.UnprocessableEntity) } answer)
        {
            journal.Breach("a bad request is refused as such", $"{poison.Reference}: {answer}");
        }
    }
}
