#!/usr/bin/env python3
"""Sends inspection reports to FleetCorrosion over RabbitMQ.

    FLEETCORROSION_RABBITMQ=amqp://USER:PASSWORD@HOST/VHOST python3 send.py reports.json

The file holds one JSON report or an array of them. Sending a report again is harmless, so after any failure, run it again.
"""
import json
import os
import sys

import pika

REPORTS = "fleetcorrosion-reports"


def main(path):
    with open(path, encoding="utf-8") as file:
        content = json.load(file)

    broker = pika.URLParameters(os.environ["FLEETCORROSION_RABBITMQ"])
    with pika.BlockingConnection(broker) as connection:
        channel = connection.channel()
        channel.confirm_delivery()  # With this and mandatory, a publish raises unless the broker has queued the report.
        for report in content if isinstance(content, list) else [content]:
            properties = pika.BasicProperties(
                content_type="application/json",
                delivery_mode=2,  # Persistent.
                user_id=broker.credentials.username,  # The broker vouches for it, and the history records it.
            )
            channel.basic_publish(REPORTS, "", json.dumps(report), properties, mandatory=True)
            print("sent", report.get("reportId"))


if __name__ == "__main__":
    if len(sys.argv) != 2 or "FLEETCORROSION_RABBITMQ" not in os.environ:
        sys.exit(__doc__)
    main(sys.argv[1])
