using System.Collections;

namespace BeamReports.Core.Model;

/// <summary>A set of columns, small enough to be kept for each of a million rows.</summary>
internal sealed class FieldSet
{
    private readonly BitArray bits = new(Field.All.Count);

    public FieldSet(params IEnumerable<Field> fields)
    {
        foreach (Field field in fields)
        {
            Add(field);
        }
    }

    public void Add(Field field) => bits[field.Index] = true;

    public bool Contains(Field field) => bits[field.Index];
}
