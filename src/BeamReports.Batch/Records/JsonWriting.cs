using System.Text.Json;

namespace BeamReports.Batch.Records;

/// <summary>Writes lists, and leaves out a value that does not apply.</summary>
internal static class JsonWriting
{
    public static void WriteIfAny(this Utf8JsonWriter json, string name, string? value)
    {
        if (!string.IsNullOrEmpty(value))
        {
            json.WriteString(name, value);
        }
    }

    public static void WriteIfAny(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number)
        {
            // Adding zero turns −0 into 0.
            json.WriteNumber(name, number + 0.0);
        }
    }

    public static void WriteIfAny(this Utf8JsonWriter json, string name, IReadOnlyList<double> numbers)
    {
        if (numbers.Count > 0)
        {
            json.WriteList(name, numbers, number => json.WriteNumberValue(number + 0.0));
        }
    }

    public static void WriteList<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }

    public static void WriteObjectsIfAny<T>(
        this Utf8JsonWriter json, string name, IReadOnlyList<T> items, Action<T> writeFields)
    {
        if (items.Count > 0)
        {
            json.WriteObjects(name, items, writeFields);
        }
    }

    public static void WriteObjects<T>(
        this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields) =>
        json.WriteList(name, items, item =>
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        });
}
