source_filename = "paper_8_entity_overrides.f90"

@main..x8a = internal global [1372 x i8] zeroinitializer, align 64

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  %.2 = call ptr @fdl_write_unit(ptr @.const.9324e2c86b5c327d, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  call void @fdl_write_integer(ptr %.2, i64 3, i32 4)
  call void @fdl_io_items(ptr %.2, i32 0, i64 4, ptr @.const.08ce2db11f7747b6, i64 3)
  call void @fdl_write_integer(ptr %.2, i64 1, i32 4)
  call void @fdl_write_integer(ptr %.2, i64 10, i32 4)
  %.7 = call i32 @fdl_io_end(ptr %.2, ptr null, i64 0)
  br label %return.1
return.1:
  call void @fdl_finish()
  ret i32 0
}

@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.9324e2c86b5c327d = private unnamed_addr constant [31 x i8] c"paper_8_entity_overrides.f90:4\00", align 1
@.const.08ce2db11f7747b6 = private unnamed_addr constant [3 x i32] [i32 7, i32 7, i32 7], align 4

declare void @fdl_start(i32, ptr) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare void @fdl_io_items(ptr, i32, i64, ptr, i64) nounwind
declare i32 @fdl_io_end(ptr, ptr, i64) nounwind
declare void @fdl_finish() nounwind
