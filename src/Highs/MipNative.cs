using System.Runtime.InteropServices;

namespace LotCut.Highs;

/// <summary>The part of the HiGHS C API that solves a MILP from a file.</summary>
internal static unsafe partial class MipNative
{
    public const int Error = -1;
    public const int StatusOptimal = 7;
    public const int StatusInfeasible = 8;
    public const int StatusUnboundedOrInfeasible = 9;
    public const int SolutionFeasible = 2;
    public const int CallbackImprovingSolution = 4;
    public const int CallbackLogging = 5;
    public const int CallbackInterrupt = 6;
    public const int MaxNameLength = 512;

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_create")]
    public static partial nint Create();

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_destroy")]
    public static partial void Destroy(nint highs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_version")]
    public static partial nint Version();

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_setStringOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetOption(nint highs, string option, string value);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_readModel", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int ReadModel(nint highs, string file);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_run")]
    public static partial int Run(nint highs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getModelStatus")]
    public static partial int ModelStatus(nint highs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getNumCol")]
    public static partial int ColumnCount(nint highs);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getColName")]
    public static partial int ColumnName(nint highs, int column, byte* name);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getSolution")]
    public static partial int Solution(nint highs, double* columnValues, double* columnDuals, double* rowValues, double* rowDuals);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getIntInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int IntInfo(nint highs, string info, out int value);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getInt64InfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int LongInfo(nint highs, string info, out long value);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getDoubleInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int DoubleInfo(nint highs, string info, out double value);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_setCallback")]
    public static partial int SetCallback(nint highs, delegate* unmanaged<int, nint, nint, nint, nint, void> callback, nint state);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_startCallback")]
    public static partial int StartCallback(nint highs, int kind);

    [LibraryImport(HighsLibrary.Name, EntryPoint = "Highs_getCallbackDataOutItem", StringMarshalling = StringMarshalling.Utf8)]
    public static partial void* CallbackItem(nint data, string item);
}
