#!/usr/bin/env python3
"""Prints FleetCorrosion's new schedules and its rejections, one JSON object a line, until it is stopped.

    FLEETCORROSION_RABBITMQ=amqp://USER:PASSWORD@HOST/VHOST python3 subscribe.py QUEUE

QUEUE is a name of your own. It is durable, so what is published while this program is down waits there.
"""
import json
import os
import sys

import pika

SCHEDULED = "FleetCorrosion.Contracts:InspectionScheduled"
REJECTED = "FleetCorrosion.Contracts:InspectionRejected"

# Messages may come twice and in any order. A real subscriber stores these versions with the schedules.
versions = {}


def is_news(tail, element, version):
    if version <= versions.get((tail, element), 0):
        return False
    versions[tail, element] = version
    return True


def show(**fields):
    print(json.dumps(fields), flush=True)


def on_scheduled(message):
    tail, version = message["tail"], message["version"]
    for entry in message["elements"]:
        if is_news(tail, entry["element"], version):
            show(tail=tail, element=entry["element"], status=entry["status"], nextInspection=entry.get("nextInspection"))
    for element in message["removedElements"]:
        if is_news(tail, element, version):
            show(tail=tail, element=element, removed=True)


def on_delivery(channel, delivery, _properties, body):
    message = json.loads(body)["message"]
    if delivery.exchange == REJECTED:
        show(rejected=message.get("reportId"), problems=message["problems"])
    else:
        on_scheduled(message)
    channel.basic_ack(delivery.delivery_tag)  # Last, so that a crash before it loses nothing.


def main(queue):
    with pika.BlockingConnection(pika.URLParameters(os.environ["FLEETCORROSION_RABBITMQ"])) as connection:
        channel = connection.channel()
        channel.queue_declare(queue, durable=True, arguments={"x-queue-type": "quorum"})
        for exchange in (SCHEDULED, REJECTED):
            channel.exchange_declare(exchange, "fanout", durable=True)
            channel.queue_bind(queue, exchange)
        channel.basic_qos(prefetch_count=100)
        channel.basic_consume(queue, on_delivery)
        print("listening", file=sys.stderr, flush=True)
        channel.start_consuming()


if __name__ == "__main__":
    if len(sys.argv) != 2 or "FLEETCORROSION_RABBITMQ" not in os.environ:
        sys.exit(__doc__)
    main(sys.argv[1])
