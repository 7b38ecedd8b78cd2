using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using BeamReports.Core.Model;

namespace BeamReports.Batch.Editing;

/// <summary>
/// Tells whether an entry would be checked as before: an edit may reach other rows through formulas. It walks every
/// field of the model, so a new input cannot be forgotten here. What it cannot compare counts as changed.
/// </summary>
internal static class Likeness
{
    private const BindingFlags OwnFields =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, FieldInfo[]> Fields = [];

    public static bool AreAlike(Entry first, Entry second) => Same(first, second);

    private static bool Same(object? first, object? second)
    {
        if (Equals(first, second))
        {
            return true;
        }

        if (first is null || second is null || first.GetType() != second.GetType())
        {
            return false;
        }

        return first switch
        {
            IConvertible or Delegate or Field => false,
            Origin origin => SameRow(origin, (Origin)second),
            IEnumerable items => SameItems([.. items.Cast<object?>()], [.. ((IEnumerable)second).Cast<object?>()]),
            _ => Fields.GetOrAdd(first.GetType(), FieldsOf)
                .All(field => Same(field.GetValue(first), field.GetValue(second))),
        };
    }

    /// <summary>A column that was added for another row is nothing to this one.</summary>
    private static bool SameRow(Origin first, Origin second) =>
        (first.Sheet, first.Row) == (second.Sheet, second.Row)
        && Same(first.Filled, second.Filled)
        && first.Columns.Keys.Where(first.IsFilled).All(field => first.Cell(field) == second.Cell(field));

    private static bool SameItems(object?[] first, object?[] second) =>
        first.Length == second.Length && first.Zip(second).All(pair => Same(pair.First, pair.Second));

    private static FieldInfo[] FieldsOf(Type type) =>
        [.. type.GetFields(OwnFields), .. type.BaseType is { } parent ? FieldsOf(parent) : []];
}
