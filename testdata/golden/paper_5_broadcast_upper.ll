source_filename = "paper_5_broadcast_upper.f90"

@main..x5 = internal global [2880 x i8] zeroinitializer, align 64

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  %.1 = call ptr @fdl_write_unit(ptr @.const.5f50068d809a223b, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  call void @fdl_io_items(ptr %.1, i32 0, i64 4, ptr @.const.3fec636e9e209f0c, i64 3)
  call void @fdl_io_items(ptr %.1, i32 0, i64 4, ptr @.const.6ab7d08f4ab72ec2, i64 3)
  call void @fdl_write_integer(ptr %.1, i64 720, i32 4)
  %.5 = call i32 @fdl_io_end(ptr %.1, ptr null, i64 0)
  br label %return.1
return.1:
  call void @fdl_finish()
  ret i32 0
}

@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.5f50068d809a223b = private unnamed_addr constant [30 x i8] c"paper_5_broadcast_upper.f90:4\00", align 1
@.const.3fec636e9e209f0c = private unnamed_addr constant [3 x i32] [i32 1, i32 2, i32 3], align 4
@.const.6ab7d08f4ab72ec2 = private unnamed_addr constant [3 x i32] [i32 10, i32 10, i32 10], align 4

declare void @fdl_start(i32, ptr) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_io_items(ptr, i32, i64, ptr, i64) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare i32 @fdl_io_end(ptr, ptr, i64) nounwind
declare void @fdl_finish() nounwind
