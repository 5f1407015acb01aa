using MassTransit;
using Microsoft.Extensions.DependencyInjection;

namespace FleetCorrosion.Platform;

/// <summary>A service's queue and the messages bound to it. Copies of the service compete for them.</summary>
internal sealed class ServiceQueue
{
    private readonly List<Type> messageTypes = [];
    private readonly List<Action<IReceiveEndpointConfigurator, IServiceProvider>> handlers = [];

    private ServiceQueue(string name) => Name = name;

    public static ServiceQueue Assessment { get; } =
        new ServiceQueue("fleetcorrosion-assessment").Takes<InspectionReported>().Takes<TailChanged>();

    public static ServiceQueue Planner { get; } = new ServiceQueue("fleetcorrosion-planner")
        .Takes<InspectionAssessed>().Takes<FleetRevised>().Takes<CalibrationRequested>();

    public static IReadOnlyList<ServiceQueue> All { get; } = [Assessment, Planner];

    public string Name { get; }

    public string ErrorQueue => $"{Name}_error";

    public string SkippedQueue => $"{Name}_skipped";

    public IReadOnlyList<Type> MessageTypes => messageTypes;

    public void Configure(IReceiveEndpointConfigurator endpoint, IServiceProvider services)
    {
        // Handlers only wait for a shared pass, so messages in flight make batches, and cost memory but no threads.
        endpoint.PrefetchCount = 100;
        endpoint.ConcurrentMessageLimit = 100;

        // An outage is waited out below. A message that fails for another reason soon goes to the error queue.
        endpoint.UseMessageRetry(retry => retry.Intervals(100, 500, 2000));
        endpoint.PublishFaults = false;
        handlers.ForEach(connect => connect(endpoint, services));
    }

    private ServiceQueue Takes<TMessage>()
        where TMessage : class
    {
        messageTypes.Add(typeof(TMessage));
        handlers.Add((endpoint, services) => endpoint.Handler<TMessage>(context =>
            HandleAsync(services.GetRequiredService<IMessageHandler<TMessage>>(), context.Message, context.CancellationToken)));
        return this;
    }

    private static async Task HandleAsync<TMessage>(
        IMessageHandler<TMessage> handler, TMessage message, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                await handler.HandleAsync(message, cancellation);
                return;
            }
            catch (Exception failure) when (Database.IsOutage(failure))
            {
                await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
            }
        }
    }
}
